package tadpole.ui.contribution;

/** The sections of the menus, in order. Within one, commands appear in the order in which they were added. */
public enum MenuGroup {
    FILE_OPEN("File"),
    FILE_SAVE("File"),
    FILE_CLOSE("File"),
    FILE_QUIT("File"),
    EDIT_UNDO("Edit"),
    EDIT_CLIPBOARD("Edit"),
    EDIT_LINES("Edit"),
    EDIT_TEXT("Edit"),
    EDIT_FIND("Edit"),
    VIEW_COMMANDS("View"),
    VIEW_PANES("View"),
    VIEW_LAYOUT("View"),
    VIEW_FOLDS("View"),
    VIEW_OPTIONS("View"),
    VIEW_APPEARANCE("View"),
    NAVIGATE_SOURCE("Navigate"),
    NAVIGATE_NAMES("Navigate"),
    NAVIGATE_PROBLEMS("Navigate"),
    NAVIGATE_PANES("Navigate"),
    PROJECT_BUILD("Project"),
    PROJECT_FILES("Project"),
    PROJECT_TESTS("Project"),
    PLAY_TURNS("Play"),
    PLAY_CHANGES("Play"),
    PLAY_BLESS("Play"),
    PLAY_EDIT("Play"),
    PLAY_TREE("Play"),
    DEBUG_RUN("Debug"),
    DEBUG_STEP("Debug"),
    DEBUG_BACK("Debug"),
    DEBUG_BREAKPOINTS("Inspect"),
    DEBUG_INSPECT("Inspect"),
    HELP_MANUAL("Help"),
    HELP_LIBRARY("Help");

    private final String menu;

    MenuGroup(String menu) {
        this.menu = menu;
    }

    public String menu() {
        return menu;
    }
}
