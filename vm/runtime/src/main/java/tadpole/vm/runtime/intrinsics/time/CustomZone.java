package tadpole.vm.runtime.intrinsics.time;

import java.util.List;

/**
 * A zone with no place and no history: a fixed offset, perhaps with daylight time.
 *
 * @param rules none, or one into daylight time and one out of it, both by the wall clock
 */
record CustomZone(String name, String abbreviation, int standardOffset, List<YearlyRule> rules) implements Zone {
    static CustomZone fixed(String name, int offset) {
        return new CustomZone(name, name, offset, List.of());
    }

    @Override
    public List<String> names() {
        return List.of(name);
    }

    @Override
    public int offsetAt(long moment) {
        Period period = periodAt(moment);
        return period.standardOffset() + period.saving();
    }

    @Override
    public Period periodAt(long moment) {
        Period latest = history().get(0);
        int year =
                CalendarSystem.GREGORIAN.dayOf(new WallClock(moment).epochDay()).year();
        for (int i = 0; i < rules.size(); i++) {
            YearlyRule rule = rules.get(i);
            for (int nearYear = year - 1; nearYear <= year + 1; nearYear++) {
                long start = rule.firesAt(nearYear) - rules.get(1 - i).offset();
                if (start <= moment && start > latest.start()) {
                    latest = new Period(start, standardOffset, rule.saving(), rule.abbreviation());
                }
            }
        }
        return latest;
    }

    @Override
    public List<Period> history() {
        return List.of(new Period(ALWAYS, standardOffset, 0, abbreviation));
    }
}
