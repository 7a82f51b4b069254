package tadpole.ui.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.StopDetails;

class GlanceTest {
    private static final SourceFile FILE = new SourceFile("cave.t");

    @Test
    void eachValueStandsBesideItsLatestMentionWithinTheCall() {
        List<String> code = """
                other() { return unused; }
                pour(actor, cup)
                {
                    local level = self.fuel;
                    level += actor.location.depth(&cup, lamp.unused);
                    level--;
                    return actor;
                """.lines().toList();
        List<StopDetails.Named> values = Stream.of("actor", "cup", "level", "fuel", "actor.location", "unused")
                .map(name -> new StopDetails.Named(name, "1"))
                .toList();
        var glance = new Glance(
                new SourceLocation(FILE, 6), new StopDetails.CallValues(new SourceLocation(FILE, 4), values), Set.of());

        assertThat(glance.valuesByLine(line -> code.get(line - 1)).entrySet())
                .extracting(line -> line.getKey() + ": " + Glance.fit(line.getValue(), 80))
                .containsExactly("2: actor = 1, cup = 1", "4: fuel = 1", "5: actor.location = 1", "6: level = 1");
    }

    @Test
    void aNameGivesWayBeforeItsValue() {
        assertThat(Glance.fit(List.of(new StopDetails.Named("gameMain.usePastTense", "true")), 20))
                .isEqualTo("…PastTense = true");
    }
}
