#include "probe.h"

pair(a, b) { show(a, b); return 7; }
optional(a, b = 'default') { show(a, b); }
many(a, [rest]) { show(a, rest); }

class Step: ModuleExecObject
    execute() { journal.entries += name; }
    _execute() { journal.entries += '(' + name + ')'; inherited(); }
;
journal: object entries = [];
early: Step name = 'early' execAfterMe = [late];
late: Step name = 'late' execBeforeMe = [middle];
middle: Step name = 'middle';

main(args)
{
    flexcall(pair); // expect: nil nil
    flexcall(pair, [1, 2]); // expect: [1, 2] nil
    show(flexcall(pair, 1, 2, 3));
    // expect: 1 2
    // expect: nil
    flexcall(optional); // expect: nil 'default'
    flexcall(optional, 1, 2, 3); // expect: 1 2
    flexcall(many); // expect: nil []
    flexcall(many, 1, 2, 3); // expect: 1 [2, 3]
    flexcall({: show('none')}, 1); // expect: 'none'

    Step.classExec();
    show(journal.entries.join(' '), Step.hasInitialized_); // expect: '(early) early (middle) middle (late) late' true
    show(late.execBeforeMe.mapAll({step: step.name})); // expect: ['middle', 'early']

    /* Only the first run reads execAfterMe. */
    middle.execAfterMe = [early];
    journal.entries = [];
    Step.classExec();
    show(journal.entries.join(' '), late.execBeforeMe.length()); // expect: '(early) early (middle) middle (late) late' 2

    show(instanceWhich(Step, {step: nil}), instanceWhich(Step, {step: step.name == 'late'}) == late); // expect: nil true
    show([{: 1}, pair, &tadsSay, late, 'x', nil].mapAll(dataTypeXlat)); // expect: [12, 12, 16, 5, 8, 1]
}
