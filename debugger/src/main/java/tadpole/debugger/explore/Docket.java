package tadpole.debugger.explore;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import tadpole.debugger.Attempt;
import tadpole.debugger.Finding;

/** Takes suspects, has each replayed and shortened once, and tells the listener of those that stand. */
final class Docket {
    static final Comparator<Finding> ORDER = Comparator.comparing(Finding::kind)
            .thenComparing(finding ->
                    finding.source() == null ? "" : finding.source().file().recordedPath())
            .thenComparingInt(
                    finding -> finding.source() == null ? 0 : finding.source().line());

    /** The turns that may go into shortening one script. A failure is worth many more than a flaw. */
    private static final int TURNS_FOR_A_FAILURE = 8_000;

    private static final int TURNS_FOR_A_FLAW = 300;

    private final Testers testers;
    private final Turn opening;

    private final Set<String> dismissed;
    private final Consumer<Finding> listener;
    private final BooleanSupplier isLate;
    private final Set<String> identities = new HashSet<>();
    private final List<CompletableFuture<Optional<Finding>>> verdicts = new ArrayList<>();
    private int passedOver;

    Docket(Testers testers, Turn opening, Set<String> dismissed, Consumer<Finding> listener, BooleanSupplier isLate) {
        this.testers = testers;
        this.opening = opening;

        this.dismissed = dismissed;
        this.listener = listener;
        this.isLate = isLate;
    }

    /** The proof that the same checks see the same fault. */
    static Shortener.Proof seenAgain(Suspect suspect, Checks checks) {
        if (suspect.kind() == Finding.Kind.HANG) {
            // Where a command seems to go round depends on how long it is watched.
            return (tester, before, step, turn) -> turn.outcome() == Attempt.Outcome.CUT_OFF ? suspect : null;
        }
        return (tester, before, step, turn) ->
                checks.of(tester, before, step, turn, key -> suspect.kind() == Finding.Kind.UNKNOWN_NOUN).stream()
                        .filter(again -> again.identity().equals(suspect.identity())
                                && again.sequel().equals(suspect.sequel()))
                        .findFirst()
                        .orElse(null);
    }

    /** {@code shortcut} is a plain way to the room in which the route ends. */
    void add(Suspect suspect, Route route, List<Route.Step> shortcut, Shortener.Proof proof) {
        if (!identities.add(suspect.identity())) {
            return;
        } else if (dismissed.contains(suspect.identity())) {
            passedOver++;
            return;
        }

        int turns = suspect.kind().isFailure() ? TURNS_FOR_A_FAILURE : TURNS_FOR_A_FLAW;
        verdicts.add(testers.submit(tester -> {
            Optional<Finding> finding = Optional.ofNullable(
                    new Shortener(tester, opening, proof, turns, isLate).shorten(route.steps(), shortcut));
            finding.ifPresent(listener);
            return finding;
        }));
    }

    int dismissed() {
        return passedOver;
    }

    /** Empty for a suspect that did not show its fault again. */
    List<CompletableFuture<Optional<Finding>>> verdicts() {
        return verdicts;
    }
}
