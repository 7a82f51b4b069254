#charset "us-ascii"

/*
 *   Writes a game's bibliographic record, GameInfo.txt. Call it during pre-initialization,
 *   and list the file among the project's resources.
 */

#include <tads.h>
#include <file.h>

gameInfoWriter: object
    /* Writes a "name: value" line for each entry of a LookupTable. */
    writeGameInfo(table, filename)
    {
        local file = File.openTextFile(filename, FileAccessWrite, 'utf-8');
        try
        {
            table.forEachAssoc({name, value: file.writeFile(name + ': ' + value + '\n')});
        }
        finally
        {
            file.closeFile();
        }
    }

    /* Today's date in the form that ReleaseDate takes, YYYY-MM-DD. */
    getGameInfoToday()
    {
        local now = getTime(GetTimeDateAndTime);
        return sprintf('%04d-%02d-%02d', now[1], now[2], now[3]);
    }
;
