package tadpole.debugger.transcript;

import java.nio.file.Path;
import tadpole.debugger.Conditions;
import tadpole.debugger.DebugException;
import tadpole.debugger.control.SourceMap;
import tadpole.vm.image.Image;
import tadpole.vm.image.ImageException;
import tadpole.vm.image.ImageFiles;
import tadpole.vm.make.OnDemandCompiler;
import tadpole.vm.runtime.LoadedGame;
import tadpole.vm.runtime.core.VmOptions;
import tadpole.vm.runtime.host.LocalFiles;
import tadpole.vm.runtime.host.MemoryFiles;

/** An image, loaded once for all the VMs that test it. */
record TestedGame(Path imageFile, Path resourceFolder, LoadedGame loaded, SourceMap sources) {
    /** Fails with a {@link DebugException} if the image cannot be read. */
    static TestedGame load(Path imageFile, Path resourceFolder) {
        try {
            Image image = ImageFiles.read(imageFile);
            return new TestedGame(imageFile, resourceFolder, new LoadedGame(image), new SourceMap(image, imageFile));
        } catch (ImageException e) {
            throw new DebugException(String.valueOf(e.getMessage()));
        }
    }

    VmOptions options(Conditions conditions, Path folder) {
        // The game gets its own name as an argument, and the real path would differ from one machine to the next.
        VmOptions options = new VmOptions(imageFile.getFileName());
        options.compiler = new OnDemandCompiler();
        options.unseeded = true;
        options.steadySeed = conditions.steadySeed();
        options.workingFolder = folder;
        options.resourceFolder = resourceFolder;
        return options;
    }

    /** What was typed into the workbench had the project's files to read. A script has none. */
    static Path folderFor(Conditions conditions, Path projectFolder, Path scratch) {
        return conditions.player() == Conditions.Player.SCRIPT ? scratch : projectFolder;
    }

    /** Whatever is written stays in memory. */
    static MemoryFiles filesOver(Path scratch) {
        return new MemoryFiles(new LocalFiles(scratch), FixedHost.Clock.START.date()::toInstant);
    }
}
