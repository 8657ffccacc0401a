package org.quell.app.shell.layout;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import org.quell.app.controls.Action;
import org.quell.app.controls.Dialogs;
import org.quell.app.extension.Arrangement;
import org.quell.app.session.Notices;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;

/** The actions that arrange the panes. */
public final class LayoutMenu {
    private final Session session;
    private final Arranger arranger;
    private final PaneActions inUse;
    private final Node centre;
    private final SavedLayouts saved;

    LayoutMenu(Session session, Arranger arranger, PaneActions inUse, Node centre) {
        this.centre = centre;
        this.session = session;
        this.arranger = arranger;
        this.inUse = inUse;
        saved = new SavedLayouts(session.settings(), arranger.titles());
    }

    /** The four simple arrangements, on F5 to F8. */
    public List<Action> arrangements() {
        List<Arrangement> all = List.of(Arrangement.values());
        return all.stream()
                .map(each -> Action.of(each.label(), "F" + (all.indexOf(each) + 5), () -> arranger.arrange(each))
                        .checkedIf(arranger.layout()
                                .map(layout -> layout.arrangement().equals(Optional.of(each)))))
                .toList();
    }

    /** The Layout menu's groups: the ready layouts, the pane in use, and saving. */
    public List<List<Action>> groups(Dialogs dialogs) {
        List<Job> jobs = List.of(Job.values());
        return List.of(
                jobs.stream()
                        .map(job -> Action.of(
                                job.label() + " layout",
                                "Shift+F" + (jobs.indexOf(job) + 5),
                                () -> arranger.set(job.layout(
                                        arranger.titles(),
                                        centre.getLayoutBounds().getHeight()))))
                        .toList(),
                List.of(inUse.fill(), inUse.detach(), inUse.close()),
                List.of(Action.of(
                        "Save this layout…",
                        "",
                        () -> dialogs.askText(
                                "Save this layout",
                                "Its name. A saved layout of the same name is replaced.",
                                "",
                                this::save))));
    }

    /** Adds the submenus to a menu that was made from {@link #groups}. */
    public void complete(Menu menu) {
        menu.getItems().addAll(Job.values().length + 1, inUse.neighbours());
        menu.getItems()
                .addAll(
                        ofSaved("Restore a saved layout", this::restore),
                        ofSaved("Delete a saved layout", this::delete));
    }

    private Menu ofSaved(String text, Consumer<String> action) {
        Menu menu = new Menu(text);
        Watch.all(
                () -> {
                    List<String> names = saved.names().getValue();
                    menu.setDisable(names.isEmpty());
                    menu.getItems()
                            .setAll(names.stream()
                                    .map(name -> Action.of(name, "", () -> action.accept(name))
                                            .menuItem())
                                    .toList());
                },
                saved.names());
        return menu;
    }

    private void save(String name) {
        saved.save(name, arranger.layout().get());
        write("Saved the layout '" + name + "'.");
    }

    private void restore(String name) {
        saved.find(name)
                .ifPresentOrElse(
                        arranger::set,
                        () -> session.notices()
                                .tell(
                                        Notices.Kind.WARNING,
                                        "The saved layout '" + name
                                                + "' is damaged. Arrange the panes and save it again, or delete it."));
    }

    private void delete(String name) {
        saved.delete(name);
        write("Deleted the layout '" + name + "'.");
    }

    /** Writes the settings now, so that the change outlives a crash. */
    private void write(String done) {
        session.notices()
                .run(
                        "Saving the layouts",
                        progress -> session.settings().save(),
                        written -> session.notices()
                                .tell(
                                        written ? Notices.Kind.DONE : Notices.Kind.WARNING,
                                        written
                                                ? done
                                                : "The change holds only until Quell closes, because "
                                                        + session.settings().folder() + " cannot be written to."));
    }
}
