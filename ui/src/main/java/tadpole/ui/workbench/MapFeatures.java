package tadpole.ui.workbench;

import tadpole.ui.common.Threads;
import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.Contributions;
import tadpole.ui.contribution.Dock;
import tadpole.ui.contribution.MenuGroup;
import tadpole.ui.contribution.PaneSpec;
import tadpole.ui.map.MapPane;
import tadpole.ui.map.MapViewModel;
import tadpole.ui.map.RoomPlayer;
import tadpole.ui.map.WorldWatcher;

/** The Map pane. */
final class MapFeatures {
    private static final String PANE = "map";

    private MapFeatures() {}

    /** This comes before the debugger's panes, for the reason that {@link WorldWatcher} gives. */
    static void install(Workbench workbench, Contributions window) {
        Threads threads = workbench.services().threads();
        var world = new WorldWatcher(workbench.session(), workbench.services().sessions(), threads);
        workbench.builds().latest().subscribe(image -> image.ifPresent(world::built));
        var playing = new RoomPlayer.Playing(
                workbench.playthroughs()::playToRoom,
                commands -> workbench.playthroughs().play(commands, false));
        var model = new MapViewModel(
                world,
                new RoomPlayer(workbench.session(), playing, threads, workbench.notices()),
                new MapViewModel.Navigation(workbench.sources()::showLineOfGame, workbench.sources()::show),
                threads);
        var pane = new MapPane(model);
        window.stylesheet(MapPane.class, "map.css");
        window.remember("map", model.savedPlaces());
        window.pane(PaneSpec.shown(PANE, "Map", Dock.EDITOR, pane));
        window.command(Command.of("find-in-world", "Find a Room, Thing or Action", () -> {
                    window.reveal(PANE);
                    pane.focusSearch();
                })
                .in(MenuGroup.NAVIGATE_SOURCE));
    }
}
