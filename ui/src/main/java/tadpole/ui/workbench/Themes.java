package tadpole.ui.workbench;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.function.UnaryOperator;
import javafx.application.Application;
import javafx.beans.value.ObservableValue;
import javafx.scene.Parent;
import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.Contributions;
import tadpole.ui.contribution.MenuGroup;
import tadpole.ui.settings.Appearance;
import tadpole.ui.settings.Settings;
import tadpole.ui.settings.SettingsModel;

/** The theme and the font size: the commands that change them, and their effect on the window. */
final class Themes {
    private static final String DARK = "dark";

    private final SettingsModel settings;
    private final ObservableValue<Appearance> appearance;

    Themes(SettingsModel settings) {
        this.settings = settings;
        appearance = settings.settings().map(Settings::appearance);
    }

    void install(Contributions window) {
        window.command(command("dark-theme", "Dark Theme", Appearance::withOtherTheme)
                .checkedWhen(appearance.map(Appearance::dark)));
        window.command(command("larger-text", "Larger Text", now -> now.withFontSize(now.fontSize() + 1))
                .withKeys("Shortcut+Equals", "Shortcut+Plus", "Shortcut+Shift+Equals", "Shortcut+Add"));
        window.command(command("smaller-text", "Smaller Text", now -> now.withFontSize(now.fontSize() - 1))
                .withKeys("Shortcut+Minus", "Shortcut+Subtract"));
        window.command(command("usual-text", "Usual Text Size", now -> now.withFontSize(Appearance.USUAL.fontSize()))
                .withKeys("Shortcut+0"));
    }

    void applyTo(Parent root) {
        appearance.map(Appearance::dark).subscribe(dark -> {
            Application.setUserAgentStylesheet((dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
            root.getStyleClass().remove(DARK);
            if (dark) {
                root.getStyleClass().add(DARK);
            }
        });
        appearance.map(Appearance::fontSize).subscribe(size -> root.setStyle("-fx-font-size: " + size + "px;"));
    }

    private Command command(String id, String title, UnaryOperator<Appearance> change) {
        return Command.of(id, title, () -> settings.setAppearance(change.apply(appearance.getValue())))
                .in(MenuGroup.VIEW_APPEARANCE);
    }
}
