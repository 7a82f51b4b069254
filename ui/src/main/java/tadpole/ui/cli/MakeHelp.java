package tadpole.ui.cli;

/** What {@code tadpole make --help} prints. */
final class MakeHelp {
    static final String TEXT = """
            Usage: tadpole make [options] [GAME.t3m]
                   tadpole make [options] MODULE... [-res RESOURCE...]
            Builds a game. The options are those of t3make. With no project or module,
            Makefile.t3m is read.

            What to build:
              -f FILE              Reads more options from a project file
              -source FILE         A source file (.t); the word -source is optional
              -lib FILE            A library (.tl), after which -x NAME leaves a member out
              -nodef               Leaves out the default start-up module, _main
              -res FILE[=NAME]...  Bundles files and folders; -norecurse and -recurse say
                                   whether the folders after them bring their subfolders
              -o FILE              Names the image
            How:
              -d                   Includes debug records
              -pre, -nopre         Runs preinit or not; by default it runs unless -d is given
              -D NAME[=VALUE]      Defines a macro
              -U NAME              Removes a macro
              -cs NAME             The character set of sources that have no #charset
              -Gstg                Gives objects a sourceTextGroup
              -a, -al              Compiles everything, or links, even if it is up to date
              -c                   Compiles, but does not link
              -P, -Pi              Only prints the preprocessed source, or the included files
              -Os FILE             Also writes the program's strings to a file
              -clean               Deletes the image and the compiled modules
            Where:
              -I FOLDER            Looks there for headers
              -Fs FOLDER           Looks there for sources and libraries
              -FI, -FL FOLDER      The folder of the system's headers, or of its libraries
              -Fo FOLDER           Keeps compiled modules there
              --library FOLDER     A folder that holds libraries, such as adv3 or adv3Lite
              --no-installed-tads  Takes nothing from an installed TADS
            Messages:
              -q                   Shows no progress
              -w0, -w1, -w2        Shows no warnings, the usual ones, or pedantic ones too
              -w-N, -w+N           Hides the warning with t3make's number N, or shows it
              -errnum              Shows the numbers of warnings
              -we, -we-            Makes the numbered warnings errors, or not
              -quotefname          Puts file names in quotes
              -statprefix TEXT     Starts each line of progress with the text
            Accepted and ignored: -v, -nobanner, -statpct, -FC, -Fy, -Fa
            """;

    private MakeHelp() {}
}
