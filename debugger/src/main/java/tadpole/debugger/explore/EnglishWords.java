package tadpole.debugger.explore;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The common English words that are not things, by what they are instead. */
final class EnglishWords {
    static final Set<String> DETERMINERS =
            setOf("a an the some several many various numerous two three four five six seven eight nine ten twelve");

    /** After one of these, the rest of a sentence tells of what is not there. */
    static final Set<String> UNREAL = setOf("""
            hardly barely scarcely like as than if unless no not never without nor would could might should perhaps maybe once used resembles
            resembling reminds reminiscent suggests suggesting shaped depicts depicting shows showing portrays says reads
            were was had for since because imagine remember think wonder suppose doubtless presumably probably""");

    /** In "a pile of leaves", the thing is what follows. */
    static final Set<String> QUANTITIES = setOf("""
            pair couple number lot lots bit piece pieces pile piles heap heaps row rows set series collection group bunch
            stack stacks layer variety array assortment mass handful flight length line lines kind sort type patch
            patches stretch expanse tangle cluster clump jumble selection range coil trio""");

    private static final Set<String> GRAMMAR = setOf("""
            about above across after against along alongside amid among amongst around at atop before behind below
            beneath beside besides between beyond by despite down during except from in inside into near next of off on
            onto opposite out outside over past round through throughout to toward towards under underneath until up upon
            via with within and but or so yet while whilst whereas although though when where whose which who whom what
            that this these those it its it's he his him she her they their them you your you're yours i my me we our
            itself themselves yourself here there there's everywhere somewhere nearby overhead ahead away back aside
            apart is are be been being am has have having do does did can cannot can't may must will shall isn't aren't
            doesn't don't won't lies lie sits sit hangs hang seems seem appears appear leads contains stands all both each
            every either neither any much more most few less just only also still now then too very quite rather almost
            even already again always often ever such enough someone something anything nothing everything anyone
            however otherwise together instead else how why whether north south east west northeast northwest southeast
            southwest northward southward eastward westward northwards southwards eastwards westwards upward upwards
            downward downwards upstairs downstairs midway halfway forward fore aft""");

    /** In the plain form. Many are nouns too, and count as verbs only after another noun. */
    private static final Set<String> VERBS = setOf("""
            adorn afford conceal expect guess open peter rush sweep vanish sent given allow ascend await bar bear begin bend block blow border branch break burn carry cast climb cling close
            come connect contain continue cover cross crowd curl curve cut dangle decorate depart descend disappear divide
            dominate dot drift drip drop emerge enclose end enter extend face fall fill flank flicker float flow fly form
            get give gleam glint glitter glow go grace grow guard head hide hold hover illuminate indicate join jut keep
            lay lead lean leave let light line litter look loom lurk make mark meet move narrow obscure occupy offer
            overlook pass peek perch pierce point pour press protrude provide rattle reach remain rest reveal rise roll
            run say separate serve shine show slap slope smell snake span sparkle spill spiral split sprawl spread stand
            start stick stop stream stretch suggest support surround sway swing take tower trail trickle turn twist wait
            wander watch wear wind work set put made built hung held led lit cut left sat stood worn torn strewn sunk hewn
            drawn thrown grown hidden broken written bound caught kept laid lain ran fell took gave""");

    /** Those of the verbs that can also name a thing. */
    private static final Set<String> VERBS_OF_THINGS = setOf(
            "bar bear block branch cover cross dot fly guard leave mark perch press roll snake stand stick stream support swing tower trail watch");

    private static final Set<String> ADJECTIVES = setOf("""
            big small large little tiny huge vast great long short tall high low wide narrow broad deep shallow thick thin
            heavy light old new young ancient modern antique black white red green blue yellow brown grey gray pink
            purple golden dark pale bright dim dull plain simple fine nice good bad poor rich hard soft smooth rough sharp
            flat square oval straight steep level bare empty full open shut clean neat tidy damp wet dry cold cool warm
            hot fresh stale strange odd weird curious usual ordinary normal typical common main other same only first
            second third fourth last single double half whole entire far further farther nearer upper lower inner outer
            middle central front rear left right northern southern eastern western wooden woollen woolen leaden oaken
            stone brick iron steel brass copper bronze silver gold metal wood oak pine marble granite leather plastic
            concrete solid stout sturdy faint quiet loud silent calm clear dense sheer grand elegant ornate modest crude
            rustic delicate distant adjacent pleasant decent constant vacant vague fair free safe sure true real ideal
            formal local natural general special original central vertical horizontal electrical mechanical ornamental
            circular rectangular triangular regular irregular similar familiar particular peculiar standard perfect exact
            extra spare loose tight weak strong fat slim slender plump tan mere slight brief immense gentle fierce wild
            dead alive asleep ajar intact unkempt best better worse worst larger smaller bigger higher older closer
            nearest largest smallest biggest own certain complete compact complex sparse severe bleak grim stark blank
            dusty rusty dirty shiny tiny grimy musty murky gloomy rocky sandy grassy muddy leafy mossy cosy cozy fancy
            pretty busy shabby dingy flimsy bulky hefty lofty mighty nasty tasty rickety sticky slimy greasy smoky stony
            windy sunny cloudy foggy misty icy snowy hairy furry fluffy wavy gaudy sandy spooky creepy scary angry happy
            hungry sleepy easy handy messy steady dreary weary airy woody shady shadowy scruffy tatty chunky
            pure gaunt elfin blond blonde prominent medium
            worn torn broken hidden frozen fallen sunken overgrown woven rotten""");

    private static final Pattern ADJECTIVE_ENDING = Pattern.compile(
            ".{2,}(ous|ful|less|ive|ible|.able|ical|.ional|.ial|[^f]ish|ly|[^e]ed|ing|est)|.{4,}ic|.+['’]s|.*-(like|high|long|wide|made|worn|up|out|in|down|off)|.*\\d.*");

    /** The things that have the ending of an adjective or of an abstract noun. */
    private static final Set<String> THINGS = setOf("""
            building painting carving engraving drawing etching railing opening ceiling awning clearing landing lettering
            writing bedding clothing panelling paneling plumbing scaffolding netting wiring shelving fencing moulding
            stocking earring string spring swing sling wing thing sapling shed sled bread chest nest forest crest vest
            priest guest hive olive dish radish holly trolley jelly lily belly butterfly dragonfly gully stable vegetable
            timetable bible crucible fabric mosaic tunic relic garlic attic inscription decoration contraption partition
            station cushion mansion potion lotion pavilion medallion stallion ornament monument instrument document
            pavement parchment garment compartment equipment battlement embankment implement ointment entrance appliance
            harness television drive memorial aerial picture furniture sculpture creature fixture fissure treasure figure aperture""");

    private static final Pattern ABSTRACT_ENDING =
            Pattern.compile(".{3,}(ness|[ts]ion|it(y|ie)|ment|[ae]nce|[ae]ncy|ship|hood|ism|tude|ure)s?");

    /** Places, parts of space and time, qualities, events and parts of the body. No player expects to find them. */
    private static final Set<String> INTANGIBLE = setOf("""
            room area place space spot way side end edge corner centre center top bottom base middle rest part section
            half quarter point position direction distance height width depth size shape colour color weight surface
            interior exterior outline view sight scene scenery vista horizon world earth land country city town village
            home house hall chamber exit route course foot feet inch yard mile metre meter dozen hundred thousand one
            other floor ground wall ceiling roof sky air sun moon weather wind breeze draught draft light sunlight
            daylight moonlight glow gloom shadow shade heat chill cold warmth smell scent odour odor aroma stench sound
            noise hum echo taste feel look style design pattern kind sort type form state time day night morning evening
            afternoon hour minute year month week age century past future present season winter summer autumn
            thing stuff item object matter fact idea reason purpose use need case sense hint trace sign touch effect
            result chance choice problem trouble question answer name word letter text title message legend number
            story game life death work job task effort trip journey walk climb drop fall rise turn bend curve angle
            slope gap break change order mess clutter state quality detail feature aspect example version model copy
            contrast comfort danger risk power force energy magic peace mood mind thought memory dream glance glimpse
            smile grin frown voice face eye hand arm leg head hair skin body finger shoulder nose mouth ear back neck
            people person owner player visitor anyone crowd family company business service rule law art craft theme
            frame front rear left right outside inside remainder bulk whole lot bit piece pair couple set series group
            amount deal means access step stay visit search start finish beginning limit border extent range scale level
            row line circle square rectangle triangle cube cylinder strip band tone hue tint shine sheen gleam glare
            flash blaze midst heart focus source origin cause theory truth mystery wonder surprise pleasure joy fear
            pride care attempt try go look show display affair job layer variety array mass expanse stretch patch
            contents remains surroundings outskirts depths condition repair wear use decor atmosphere date diet fashion
            grandeur safety shambles shot shrug stoop moment blast friend sunshine twilight countryside boundary entry""");

    private EnglishWords() {}

    private static Set<String> setOf(String words) {
        return Set.copyOf(List.of(words.split("\\s+", -1)));
    }

    /** Whether a word is never part of a noun phrase, after its determiner. */
    static boolean isGrammar(String word) {
        return GRAMMAR.contains(word)
                || word.matches(".+['’](d|ll|re|ve|t)")
                || DETERMINERS.contains(word)
                || UNREAL.contains(word);
    }

    static boolean isVerb(String word) {
        return List.of("is", "are", "has", "have", "lie", "lies", "sit", "sits", "hang", "hangs")
                        .contains(word)
                || hasStemIn(VERBS, word);
    }

    static boolean isAdjective(String word) {
        return ADJECTIVES.contains(word)
                || ADJECTIVES.contains(word.substring(word.lastIndexOf('-') + 1))
                || (ADJECTIVE_ENDING.matcher(word).matches() && !THINGS.contains(word));
    }

    static boolean mayBeAThing(String word) {
        return word.length() > 2
                && word.chars().allMatch(Character::isLetter)
                && !isAdjective(word)
                && !isGrammar(word)
                && !hasStemIn(INTANGIBLE, word)
                && (!hasStemIn(VERBS, word) || hasStemIn(VERBS_OF_THINGS, word))
                && (!ABSTRACT_ENDING.matcher(word).matches() || hasStemIn(THINGS, word));
    }

    /** Takes off the ending of a plural, or of a verb's third person. */
    private static boolean hasStemIn(Set<String> words, String word) {
        return words.contains(word)
                || (word.endsWith("s") && words.contains(word.substring(0, word.length() - 1)))
                || (word.endsWith("es") && words.contains(word.substring(0, word.length() - 2)))
                || (word.endsWith("ies") && words.contains(word.substring(0, word.length() - 3) + "y"));
    }
}
