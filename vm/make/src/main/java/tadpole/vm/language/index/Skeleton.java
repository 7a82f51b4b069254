package tadpole.vm.language.index;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import tadpole.vm.language.answer.Snippet;
import tadpole.vm.make.project.StoryLibrary;

/**
 * The bare bones of what authors write most, on each library. In the texts, {@code «...»} is a part to fill in; NAME is the
 * new symbol, WORDS is that symbol as words, and TITLE the same with capitals.
 */
public enum Skeleton {
    ROOM("newRoom", """
            «NAME»: Room '«TITLE»'
                "«There is nothing here yet.» "
            ;""", """
            «NAME»: Room '«TITLE»'
                "«There is nothing here yet.» "
            ;"""),
    THING("newThing", """
            «NAME»: Thing '«WORDS»' '«WORDS»'
                "«It looks ordinary.» "
            ;""", """
            «NAME»: Thing '«WORDS»'
                "«It looks ordinary.» "
            ;"""),
    DOOR("door", """
            «frontDoor»: Door '«front door»' '«front door»' @«thisRoom»
                "«It is a plain door.» "
            ;

            «frontDoorOutside»: Door ->«frontDoor» '«front door»' '«front door»' @«otherRoom»
            ;""", """
            «frontDoor»: Door '«front door»' @«thisRoom»
                "«It is a plain door.» "
                otherSide = «frontDoorOutside»
            ;

            «frontDoorOutside»: Door '«front door»' @«otherRoom»
                otherSide = «frontDoor»
            ;"""),
    CONTAINER("box", """
            «NAME»: OpenableContainer '«wooden box»' '«wooden box»'
                "«It has a lid.» "
            ;""", """
            «NAME»: OpenableContainer '«wooden box»'
                "«It has a lid.» "
            ;"""),
    CHARACTER("stranger", """
            «NAME»: Person '«tall stranger/woman»' '«stranger»'
                "«She looks back at you.» "
                «isHer» = true
            ;""", """
            «NAME»: Actor '«stranger; tall; woman; her»'
                "«She looks back at you.» "
            ;"""),
    TOPIC("subject", """
            AskTopic @«NAME»
                "<q>«I know nothing about that.»</q> "
            ;""", """
            AskTopic @«NAME»
                "<q>«I know nothing about that.»</q> "
            ;"""),
    VERB("Polish", """
            DefineTAction(«NAME»);

            VerbRule(«NAME»)
                '«WORDS»' dobjList
                : «NAME»Action
                verbPhrase = '«WORDS»/«DOING» (what)'
            ;

            modify Thing
                dobjFor(«NAME»)
                {
                    preCond = [touchObj]
                    verify() { }
                    action() { "«Nothing happens.» "; }
                }
            ;""", """
            DefineTAction(«NAME»);

            VerbRule(«NAME»)
                '«WORDS»' multiDobj
                : VerbProduction
                action = «NAME»
                verbPhrase = '«WORDS»/«DOING» (what)'
                missingQ = 'what do you want to «WORDS»'
            ;

            modify Thing
                dobjFor(«NAME»)
                {
                    preCond = [touchObj]
                    verify() { }
                    action() { "«Nothing happens.» "; }
                }
            ;""");

    private final String sampleName;
    private final String onAdv3;
    private final String onAdv3Lite;

    Skeleton(String sampleName, String onAdv3, String onAdv3Lite) {
        this.sampleName = sampleName;
        this.onAdv3 = onAdv3;
        this.onAdv3Lite = onAdv3Lite;
    }

    /** With its parts to fill in. */
    public Snippet snippet(StoryLibrary library) {
        return Snippet.marked(filled(sampleName, library));
    }

    public String named(String name, StoryLibrary library) {
        return Snippet.marked(filled(name, library)).text();
    }

    private String filled(String name, StoryLibrary library) {
        List<String> words = List.of(name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|_+", " ")
                .strip()
                .toLowerCase(Locale.ROOT)
                .split(" ", -1));
        String title = words.stream()
                .map(word -> word.isEmpty() ? "" : Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining(" "));
        String text = library == StoryLibrary.ADV3 ? onAdv3 : onAdv3Lite;
        // A rule has a token for each word.
        return text.replace("    '«WORDS»' ", "    '«" + String.join("' '", words) + "»' ")
                .replace("«DOING»", "«" + String.join(" ", words).replaceFirst("e?( |$)", "ing$1") + "»")
                .replace("«WORDS»", "«" + String.join(" ", words) + "»")
                .replace("«TITLE»", "«" + title + "»")
                .replace("«NAME»", "«" + name + "»");
    }
}
