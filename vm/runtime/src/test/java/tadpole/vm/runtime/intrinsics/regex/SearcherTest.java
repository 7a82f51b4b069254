package tadpole.vm.runtime.intrinsics.regex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import tadpole.vm.runtime.core.data.TextFlow;
import tadpole.vm.runtime.value.Halt;

class SearcherTest {
    private final Groups groups = new Groups();
    private Runnable onPoll = () -> {};
    private final Searcher searcher = new Searcher(() -> onPoll.run());

    @Test
    void aLongSubjectDoesNotOverflowTheJavaStack() {
        String subject = "ab".repeat(100_000) + "c";
        assertTrue(searcher.matchAt(new Regex("(a|b)*c"), subject, 0, groups));
        assertEquals(subject.length(), groups.end(0));
        assertEquals("b", groups.text(new TextFlow(), 1));
    }

    @Test
    void aPatternNestedAbsurdlyDeepMatchesNothing() {
        assertFalse(searcher.find(new Regex("(".repeat(100_000) + "a"), "a", 0, groups));
    }

    @Test
    void aLoopWhoseBodyCanBeEmptyEnds() {
        assertEquals("aaa", found("(a?){2,}", "aaa"));
        assertEquals("abc", found("(a|b*)*c", "abc"));
        assertEquals("", found("(%b)*", "a"));
    }

    @Test
    void theWholeMatchIsPlacedInTheWholeSubject() {
        assertTrue(searcher.find(new Regex("b+"), "babb", 1, groups));
        assertEquals(2, groups.start(0));
    }

    @Test
    void aRunawayMatchCanBeStopped() {
        onPoll = () -> {
            throw new Halt();
        };
        assertThrows(Halt.class, () -> found("(a+)+b", "a".repeat(100)));
        assertEquals("ab", found("(a+)+b", "ab"));
    }

    @Test
    void aPausedMatchSurvivesAnotherSearch() {
        List<String> meanwhile = new ArrayList<>();
        onPoll = () -> meanwhile.add(found("(x|y)+", "axyb"));
        String subject = "ab".repeat(20_000);
        assertEquals(subject, found("(a|b)+", subject));
        assertEquals("xy", meanwhile.get(0));
    }

    private String found(String pattern, String subject) {
        assertTrue(searcher.find(new Regex(pattern), subject, 0, groups));
        return groups.text(new TextFlow(), 0);
    }
}
