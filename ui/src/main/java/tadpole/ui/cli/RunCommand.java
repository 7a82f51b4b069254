package tadpole.ui.cli;

import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import tadpole.vm.image.ImageException;
import tadpole.vm.image.ImageFiles;
import tadpole.vm.make.OnDemandCompiler;
import tadpole.vm.runtime.LoadedGame;
import tadpole.vm.runtime.core.VmOptions;
import tadpole.vm.runtime.core.interpreter.DebugHook;
import tadpole.vm.runtime.intrinsics.bytes.CharacterSets;
import tadpole.vm.runtime.value.GameFailure;

/** Plays a game in the terminal, with no debugger present. */
final class RunCommand {
    private RunCommand() {}

    /** Returns the process's exit code. */
    static int run(RunOptions options, InputStream in, PrintStream out, PrintStream err) {
        String typedName = options.characterSet();
        String characterSet = typedName != null ? typedName : localeCharacterSet();
        Charset charset = CharacterSets.named(characterSet);
        if (charset == null) {
            err.println("tadpole run: unknown character set '" + characterSet + "'; try utf-8, latin1 or cp1252");
            return ExitCode.USAGE;
        }
        var terminal = new Terminal(in, out, charset, Terminal.pageHeight());
        var host = new PlayHost(terminal, new DebugLogFile(err), err);
        try {
            var vm = new LoadedGame(ImageFiles.read(options.game()))
                    .newVm(vmOptions(options, characterSet), host, DebugHook.NONE);
            vm.run();
            terminal.finish();
            String error = vm.interpreter().fatalError();
            if (error != null) {
                // The game has reported it and ended in good order, but it was told less than an author needs.
                err.println("tadpole: " + options.game() + ": run-time error: " + error);
            }
            return host.wroteEverything() ? ExitCode.SUCCESS : ExitCode.FAILURE;
        } catch (ImageException e) {
            err.println("tadpole: " + e.getMessage());
        } catch (GameFailure e) {
            terminal.finish();
            String cause = String.valueOf(e.getMessage()).replace('\n', ' ').strip();
            err.println("tadpole: " + options.game() + ": " + cause);
            FailureReporter.traceOnRequest(e, err);
        }
        return ExitCode.FAILURE;
    }

    static Charset localeCharset() {
        return Objects.requireNonNull(CharacterSets.named(localeCharacterSet()));
    }

    /** A locale of plain ASCII is usually one that nobody set, and UTF-8 serves its terminal better. */
    private static String localeCharacterSet() {
        String name = System.getProperty("native.encoding", "").toLowerCase(Locale.ROOT);
        Charset charset = CharacterSets.named(name);
        return charset == null || charset.equals(StandardCharsets.US_ASCII) ? CharacterSets.DEFAULT_NAME : name;
    }

    private static VmOptions vmOptions(RunOptions options, String characterSet) {
        var settings = new VmOptions(options.game());
        settings.compiler = new OnDemandCompiler();
        settings.arguments = options.arguments();
        settings.replay = options.replay();
        settings.restore = options.restore();
        settings.inputLog = options.inputLog();
        settings.characterSet = characterSet;
        settings.unseeded = !options.seedRandom();
        settings.readSafety = options.readSafety();
        settings.writeSafety = options.writeSafety();
        settings.workingFolder = options.useGameFolder() ? null : Path.of("");
        return settings;
    }
}
