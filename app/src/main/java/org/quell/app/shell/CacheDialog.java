package org.quell.app.shell;

import atlantafx.base.theme.Styles;
import javafx.event.ActionEvent;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.quell.app.controls.Dialogs;
import org.quell.app.controls.FieldChecks;
import org.quell.app.controls.Widgets;
import org.quell.app.manual.Topic;
import org.quell.app.project.CacheUse;
import org.quell.app.task.Tasks;
import org.quell.internal.Numbers;
import org.quell.internal.cache.DiskCache;

/** Shows how full the disk cache is, and sets its limit or clears it. */
final class CacheDialog {
    private static final double WIDTH = 480;

    private final DiskCache cache = DiskCache.shared();
    private final Tasks tasks;
    private final Label use = Widgets.paragraph("Counting…");
    private final Label problem = Widgets.label("", Styles.DANGER);
    private final TextField limit = new TextField(Numbers.format(cache.limitBytes() / 1e9));

    CacheDialog(Tasks tasks) {
        this.tasks = tasks;
    }

    void show(Dialogs dialogs) {
        use.setId("cache-use");
        use.setMinHeight(44);
        limit.setId("cache-limit");
        Widgets.named(limit, "Limit in gigabytes", "Beyond this size, what was used longest ago is deleted");
        limit.setPrefColumnCount(6);
        problem.setWrapText(true);
        problem.setMinHeight(44);
        Button clear = Widgets.button(
                "Clear now", "Delete all that the disk cache holds", () -> change(cache::clear, () -> {}));
        clear.setId("cache-clear");

        HBox row = new HBox(8, new Label("Keep at most"), limit, new Label("GB (0 turns it off)"), clear);
        row.setAlignment(Pos.CENTER_LEFT);
        Label purpose = Widgets.paragraph(
                "Indexes and overviews are kept so that a recording opens sooner the next time. Clearing them loses no work.");
        purpose.setMinHeight(44);
        FieldChecks checks = new FieldChecks();
        VBox content = new VBox(10, purpose, use, row, checks.add(limit, DiskCache::parseGigabytes), problem);
        content.setPrefWidth(WIDTH);
        Dialog<ButtonType> dialog =
                dialogs.dialog(Topic.CACHE, "Disk cache", content, ButtonType.CANCEL, ButtonType.OK);
        dialog.getDialogPane().lookupButton(ButtonType.OK).addEventFilter(ActionEvent.ACTION, event -> {
            if (!checks.pass()) {
                event.consume();
                return;
            }
            long bytes = DiskCache.parseGigabytes(limit.getText());
            if (bytes != cache.limitBytes()) {
                event.consume();
                change(() -> cache.setLimitBytes(bytes), dialog::close);
            }
        });
        dialog.show();
        change(() -> {}, () -> {});
    }

    private void change(Runnable work, Runnable done) {
        problem.setText("");
        tasks.slot(Tasks.Priority.SAVING)
                .submit(
                        "Tidying the cache",
                        progress -> {
                            work.run();
                            return CacheUse.of(cache);
                        },
                        now -> {
                            use.setText(now.text());
                            done.run();
                        },
                        failure -> problem.setText(failure.message()));
    }
}
