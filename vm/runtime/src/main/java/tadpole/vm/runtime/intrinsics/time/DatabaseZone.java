package tadpole.vm.runtime.intrinsics.time;

import java.time.Instant;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneOffsetTransitionRule;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;

/** A zone of the IANA database, as the JDK has it. */
record DatabaseZone(ZoneId id) implements Zone {
    private static final List<String> AREAS = List.of(
            "Africa/", "America/", "Antarctica/", "Asia/", "Atlantic/", "Australia/", "Europe/", "Indian/", "Pacific/");

    /** A zone's standard offset after its last change is the one that the JDK has names for. */
    private static final Instant FAR_FUTURE = Instant.parse("3000-01-01T00:00:00Z");

    @Override
    public String name() {
        return id.getId();
    }

    /** The JDK does not say which names are links, so these are the zones with the same history, places first. */
    @Override
    public List<String> names() {
        List<String> names = new ArrayList<>();
        for (String other : ZoneId.getAvailableZoneIds()) {
            if (ZoneId.of(other).getRules().equals(id.getRules())) {
                names.add(other);
            }
        }
        names.sort(Comparator.comparing((String name) -> AREAS.stream().noneMatch(name::startsWith))
                .thenComparing(name -> !name.equals(name()))
                .thenComparing(Comparator.naturalOrder()));
        return names;
    }

    @Override
    public int offsetAt(long moment) {
        return millis(id.getRules().getOffset(Instant.ofEpochMilli(moment)));
    }

    @Override
    public Period periodAt(long moment) {
        ZoneRules rules = id.getRules();
        ZoneOffsetTransition change = rules.previousTransition(Instant.ofEpochMilli(moment + 1));
        int standard = millis(rules.getStandardOffset(Instant.ofEpochMilli(moment)));
        int saving = offsetAt(moment) - standard;
        if (change == null) {
            return new Period(ALWAYS, standard, saving, rules.isFixedOffset() ? abbreviation(standard, 0) : "LMT");
        }
        return new Period(change.getInstant().toEpochMilli(), standard, saving, abbreviation(standard, saving));
    }

    /** A standard time that the zone has since left is named by its offset. */
    private String abbreviation(int standard, int saving) {
        return standard == millis(id.getRules().getStandardOffset(FAR_FUTURE))
                ? TimeZone.getTimeZone(id).getDisplayName(saving != 0, TimeZone.SHORT, Locale.US)
                : Zones.atOffset((standard + saving) / WallClock.SECOND).name();
    }

    @Override
    public List<Period> history() {
        List<Period> history = new ArrayList<>();
        List<ZoneOffsetTransition> changes = id.getRules().getTransitions();
        history.add(periodAt(changes.isEmpty() ? 0 : changes.get(0).getInstant().toEpochMilli() - 1));
        for (ZoneOffsetTransition change : changes) {
            history.add(periodAt(change.getInstant().toEpochMilli()));
        }
        return history;
    }

    @Override
    public List<YearlyRule> rules() {
        return id.getRules().getTransitionRules().stream().map(this::ruleOf).toList();
    }

    private YearlyRule ruleOf(ZoneOffsetTransitionRule rule) {
        int standard = millis(rule.getStandardOffset());
        int saving = millis(rule.getOffsetAfter()) - standard;
        Month month = rule.getMonth();
        int day = rule.getDayOfMonthIndicator();
        int weekday = rule.getDayOfWeek() == null ? 0 : rule.getDayOfWeek().getValue() % 7 + 1;
        boolean last = day < 0 || day == month.maxLength() - 6;
        YearlyRule.Kind kind = weekday == 0
                ? YearlyRule.Kind.FIXED_DAY
                : last ? YearlyRule.Kind.LAST_WEEKDAY : YearlyRule.Kind.WEEKDAY_ON_OR_AFTER;
        int time =
                rule.isMidnightEndOfDay() ? WallClock.DAY : rule.getLocalTime().toSecondOfDay() * WallClock.SECOND;
        char clock =
                switch (rule.getTimeDefinition()) {
                    case WALL -> 'w';
                    case STANDARD -> 's';
                    case UTC -> 'u';
                };
        int shownDay = kind == YearlyRule.Kind.LAST_WEEKDAY ? 0 : day;
        return new YearlyRule(
                abbreviation(standard, saving),
                standard,
                saving,
                month.getValue(),
                kind,
                shownDay,
                weekday,
                time,
                clock);
    }

    private static int millis(ZoneOffset offset) {
        return offset.getTotalSeconds() * WallClock.SECOND;
    }
}
