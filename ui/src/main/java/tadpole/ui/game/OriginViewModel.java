package tadpole.ui.game;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.InputKind;
import tadpole.debugger.Message;
import tadpole.debugger.Origin;
import tadpole.debugger.Recording;
import tadpole.debugger.ScreenEvent;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.StopReason;
import tadpole.debugger.TextOrigins;
import tadpole.debugger.moment.Moment;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Threads;
import tadpole.ui.session.GameObserver;
import tadpole.ui.session.SessionModel;
import tadpole.ui.session.Shown;

/** Leads from the game's text to its source, to the moment at which it was chosen, and to the ways to change it. */
final class OriginViewModel {
    /**
     * What is said of the text that was last asked about.
     *
     * @param spot null if there is nothing more to be done with it
     */
    record Finding(
            String text, @Nullable TextSpot spot, @Nullable Origin origin, boolean inLibrary) {
        Finding(String text) {
            this(text, null, null, false);
        }
    }

    private final SessionModel session;
    private final Threads threads;
    private final SourceActions sources;
    private final Consumer<Message> offer;
    private final ObjectProperty<Optional<Finding>> finding = new SimpleObjectProperty<>(Optional.empty());

    /** An answer to any earlier question is dropped. */
    private int latestQuestion;

    private @Nullable Origin travellingTo;

    /** {@code offer} lets the author choose among a message's ways. */
    OriginViewModel(SessionModel session, Threads threads, SourceActions sources, Consumer<Message> offer) {
        this.session = session;
        this.threads = threads;
        this.sources = sources;
        this.offer = offer;
        session.game().subscribe(this::dismiss);
        session.observe(new GameObserver() {
            @Override
            public void started() {
                dismiss();
            }

            @Override
            public void shown(List<Shown> events) {
                if (travellingTo == null
                        && events.stream()
                                .anyMatch(shown -> shown.content() instanceof ScreenEvent.Typed typed
                                        && typed.kind() == InputKind.LINE)) {
                    dismiss();
                }
            }

            @Override
            public void branched(Recording abandoned) {
                dismiss();
            }
        });
        session.selectedFrame().subscribe(frame -> frame.ifPresent(selected -> arrived()));
    }

    ObservableValue<Optional<Finding>> finding() {
        return finding;
    }

    void dismiss() {
        latestQuestion++;
        travellingTo = null;
        finding.set(Optional.empty());
    }

    /** A command has no source, and nor has any text of a release build. */
    boolean canTrace(TextSpot spot) {
        return spot.isLetter() && session.debuggable();
    }

    void openSource(TextSpot spot) {
        find(spot, origin -> origin.map(this::ofInterest).ifPresent(this::open));
    }

    /** To where the game chose the text, or if that is not known, to where it printed it. */
    void goToMoment(TextSpot spot) {
        if (canTrace(spot)) {
            find(spot, origin -> travel(spot, origin.map(this::ofInterest).orElse(null)));
        } else {
            travel(spot, null);
        }
    }

    void override(TextSpot spot) {
        find(spot, origin -> origin.ifPresent(this::override));
    }

    /** Hands over a line or two on whose the text is, if that is known. */
    void describe(TextSpot spot, Consumer<Optional<String>> answer) {
        session.service()
                .ifPresentOrElse(
                        service -> threads.whenDone(
                                service.textOrigins().at(spot.event(), spot.letter()),
                                origin -> answer.accept(origin.map(OriginViewModel::summary)),
                                // Pointing is no request, so a failure waits for a click to be told.
                                failure -> answer.accept(Optional.empty())),
                        () -> answer.accept(Optional.empty()));
    }

    private static String summary(Origin origin) {
        SourceLocation location = origin.location();
        Origin template = origin.template();
        return origin.owner()
                + (location == null ? "" : ", " + location)
                + (template == null ? "" : "\nwithin " + summary(template));
    }

    private void find(TextSpot spot, Consumer<Optional<Origin>> then) {
        session.service().ifPresent(service -> {
            finding.set(Optional.of(new Finding("Looking for the source of this text…")));
            await(service.textOrigins().at(spot.event(), spot.letter()), origin -> {
                finding.set(Optional.of(origin.map(found -> new Finding(
                                summary(found),
                                spot,
                                found,
                                isLibrary(messageIn(found).location())))
                        .orElse(new Finding(
                                "No string was found for this text. The game may have worked it out, or been given it.",
                                spot,
                                null,
                                false))));
                then.accept(origin);
            });
        });
    }

    private <T> void await(CompletableFuture<T> answer, Consumer<T> then) {
        int question = ++latestQuestion;
        threads.whenDone(
                answer,
                result -> {
                    if (question == latestQuestion) {
                        then.accept(result);
                    }
                },
                failure -> {
                    if (question == latestQuestion) {
                        finding.set(Optional.of(new Finding(Failures.describe(failure))));
                    }
                });
    }

    /** An author's name for a thing is wanted for itself, but the library's word for a parameter is not. */
    private Origin ofInterest(Origin origin) {
        return isLibrary(origin.location()) ? messageIn(origin) : origin;
    }

    /** The message around a text, unless that is what was opened. */
    Optional<Origin> furtherMessage(Finding found) {
        return Optional.ofNullable(found.origin()).map(this::ofInterest).map(Origin::template);
    }

    private static Origin messageIn(Origin origin) {
        return Objects.requireNonNullElse(origin.template(), origin);
    }

    private boolean isLibrary(@Nullable SourceLocation location) {
        return location != null
                && session.game()
                        .getValue()
                        .filter(game -> game.libraryFiles().contains(location.file()))
                        .isPresent();
    }

    /** Selects the word that was asked about. */
    void open(Origin origin) {
        SourceLocation location = origin.location();
        if (location == null) {
            return;
        }
        int start = origin.offset();
        int end = start;
        while (start > 0
                && TextOrigins.isLetter(origin.text().charAt(start - 1))
                && TextOrigins.isLetter(origin.text().charAt(origin.offset()))) {
            start--;
        }
        while (end < origin.text().length()
                && TextOrigins.isLetter(origin.text().charAt(end))) {
            end++;
        }
        sources.select(location, origin.column() - (origin.offset() - start), origin.column() == 0 ? 0 : end - start);
    }

    private void travel(TextSpot spot, @Nullable Origin origin) {
        Moment chosen = origin == null ? null : origin.moment();
        session.service().ifPresent(service -> {
            if (origin == null || chosen == null) {
                service.timeline().goToEvent(spot.event());
            } else {
                travellingTo = origin;
                service.timeline().goTo(chosen, "The game chooses the text of " + origin.owner());
            }
        });
    }

    /** A plain property has no frame, so its text is shown in place of the library's code that reads it. */
    private void arrived() {
        Origin origin = travellingTo;
        travellingTo = null;
        if (origin == null) {
            return;
        }
        threads.ui().execute(() -> session.stop()
                .getValue()
                .filter(stop -> stop.reason() == StopReason.TRAVEL)
                .ifPresent(stop -> stop.frames().stream()
                        .filter(frame -> frame.location() != null && !isLibrary(frame.location()))
                        .findFirst()
                        .ifPresentOrElse(session::selectFrame, () -> {
                            if (!isLibrary(origin.location())) {
                                open(origin);
                            }
                        })));
    }

    private void override(Origin origin) {
        Origin message = messageIn(origin);
        if (!isLibrary(message.location())) {
            open(message);
            remark(
                    message.location() == null
                            ? "Its source was not found."
                            : "This text is your own, so you can change it where it stands.");
            return;
        }
        session.service()
                .ifPresent(service -> await(
                        service.textOrigins().messageOf(origin),
                        found -> found.ifPresentOrElse(offer, () -> {
                            open(message);
                            remark(
                                    "The library has no message for this text. To change it, modify the code that shows it.");
                        })));
    }

    void insert(Message.Way way) {
        sources.insert(way);
        finding.set(
                Optional.of(new Finding("Change the wording, then choose Rebuild and Resume to see it in the game.")));
    }

    private void remark(String sentence) {
        finding.set(finding.get()
                .map(shown -> new Finding(shown.text() + "\n" + sentence, shown.spot(), shown.origin(), false)));
    }
}
