package org.quell.app.project;

import java.util.List;
import org.quell.format.FileSource;
import org.quell.format.ImportOptions;
import org.quell.modelling.ModelSource;
import org.quell.recording.Contents;
import org.quell.recording.DataException;
import org.quell.recording.Source;
import org.quell.synthetic.internal.site.Demo;
import org.quell.synthetic.internal.site.SyntheticSite;
import org.quell.work.Progress;

/** A source as a project remembers it. */
public sealed interface StoredSource {
    String title();

    /** A synthetic demo site. */
    record Synthetic(Demo demo, long seed) implements StoredSource {
        @Override
        public String title() {
            return demo.site(seed).title();
        }
    }

    /** Exactly the files that gave samples. Files that join their folder later would shift every range. */
    record Recorded(String title, List<StoredFile> files, ImportOptions options) implements StoredSource {}

    /** Noise from a saved model. */
    record Modelled(StoredFile model, double seconds, long seed) implements StoredSource {
        @Override
        public String title() {
            return String.valueOf(model.path().getFileName());
        }
    }

    /** Fingerprints an opened source. */
    static StoredSource of(Source source, Contents contents, Progress progress) {
        if (source instanceof FileSource files) {
            return new Recorded(files.title(), StoredFile.of(contents.files(), progress), files.options());
        }
        if (source instanceof ModelSource noise && noise.file().isPresent()) {
            return new Modelled(StoredFile.of(noise.file().get()), noise.seconds(), noise.seed());
        }
        if (source instanceof SyntheticSite site) {
            return new Synthetic(site.demo(), site.seed());
        }
        throw new DataException(source.title() + " is neither files nor a demo site, so no project can name it");
    }
}
