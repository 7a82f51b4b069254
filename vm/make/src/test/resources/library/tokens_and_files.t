#include <tads.h>
#include <file.h>
#include <tok.h>

show(tokens) { "<<reflectionServices.valToSymbol(tokens)>>\n"; }

main(args)
{
    show(Tokenizer.tokenize('Go 12!'));
    // expect: [['go', tokWord, 'Go'], ['12', tokInt, '12'], ['!', tokPunct, '!']]

    try { Tokenizer.tokenize('a #bc'); }
    catch (TokErrorNoMatch error) { "<<error.remainingStr_>>\n"; } // expect: #bc

    Tokenizer.insertRule(['tag', R'#(<alpha>+)', tokString, '%1', nil], 'word', nil);
    Tokenizer.deleteRule('integer');
    show(Tokenizer.tokenize('#bc')); // expect: [['bc', tokString, '#bc']]
    "<<Tokenizer.rules_.length()>>\n"; // expect: 6

    gameInfoWriter.writeGameInfo(['Name' -> 'Gannet Rock'], 'info.txt');
    "<<File.openTextFile('info.txt', FileAccessRead).readFile()>>"; // expect: Name: Gannet Rock
    "<<new FileName('info.txt').getFileInfo().isDir ? 'folder' : 'file'>>\n"; // expect: file

    try { File.openTextFile('absent.txt', FileAccessRead); }
    catch (FileException error) { "<<error.getExceptionMessage()>>\n"; } // expect: file not found
}
