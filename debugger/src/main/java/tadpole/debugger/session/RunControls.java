package tadpole.debugger.session;

/** All that the session's commands may do with a run. */
record RunControls(
        StepCommands steps,
        TimelineCommands timeline,
        Instruments instruments,
        PromptSnapshots snapshots,
        Suspension suspension) {}
