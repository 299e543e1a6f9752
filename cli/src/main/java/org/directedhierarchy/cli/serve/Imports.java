package org.directedhierarchy.cli.serve;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Properties;
import org.directedhierarchy.cli.database.Cypher;
import org.directedhierarchy.cli.database.Loader;
import org.directedhierarchy.cli.file.NetworkFile;
import org.directedhierarchy.cli.serve.internal.EventSample;
import org.directedhierarchy.cli.serve.internal.Fingerprint;
import org.directedhierarchy.cli.serve.internal.Loaded;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Progress;

/**
 * Loads each network into a data folder's database once. A file in that folder records what each label was loaded
 * from, so that a later start neither doubles a network nor deletes the user's work on it.
 */
final class Imports {
    private static final String UNFINISHED = "unfinished";

    /** Stands before a fingerprint, unless the load was of a version that did not mark what it loaded. */
    private static final String MARKED = "marked ";

    /** In place of a fingerprint, for a label of a sample whose events are nodes. */
    private static final String EVENTS = "sample of events";

    private final Path record;
    private final Cypher database;
    private final Progress progress;
    private final Properties fingerprints = new Properties();

    Imports(Path dataFolder, Cypher database, Progress progress) {
        this.record = dataFolder.resolve("imports.properties");
        this.database = database;
        this.progress = progress;
        if (Files.exists(record)) {
            try (InputStream stream = Files.newInputStream(record)) {
                fingerprints.load(stream);
            } catch (IOException e) {
                throw Failure.cannot("read", record, e);
            }
        }
    }

    /** Whether the label has nodes that did not come from an interrupted load. */
    boolean isTaken(Loader loader) {
        return loader.hasNodes(database) && (!recorded(loader).equals(UNFINISHED) || !holdsALoad(loader));
    }

    /** Whether the label was loaded from exactly this network. */
    boolean cameFrom(NetworkFile file, Loader loader) {
        String fingerprint = Fingerprint.of(file, loader);
        return recorded(loader).equals(fingerprint)
                || (recorded(loader).equals(MARKED + fingerprint) && holdsALoad(loader));
    }

    /** Whether any node with the label is known to be ours. An unmarked load is, if its fingerprint proves it. */
    boolean holdsALoad(Loader loader) {
        String recorded = recorded(loader);
        if (Fingerprint.isOne(recorded) && Fingerprint.markIfStored(recorded, loader, database)) {
            note(loader, MARKED + recorded);
        }
        return Loaded.count(loader, database).nodes() > 0;
    }

    /** Loads the network in place of an earlier load. Gives a line on what was deleted and kept, or nothing. */
    String load(NetworkFile file, Loader loader) {
        note(loader, UNFINISHED);
        Loaded before = Loaded.count(loader, database);
        String deleted = "";
        if (before.nodes() > 0) {
            progress.step("Deleting the earlier network");
            loader.delete(database);
            deleted = before.deletedBy(Loaded.count(loader, database), loader) + "\n";
        }
        loader.load(file, database, progress);
        note(loader, MARKED + Fingerprint.of(file, loader));
        return deleted;
    }

    /** Loads the sample if its labels are free, or anew if told to. Gives a line on what they hold. */
    String load(EventSample sample, boolean replace) {
        List<Loader> loaders = sample.loaders();
        boolean free = loaders.stream().noneMatch(loader -> loader.hasNodes(database));
        if (!free
                && !(loaders.stream().allMatch(loader -> recorded(loader).equals(EVENTS))
                        && loaders.stream().anyMatch(this::holdsALoad))) {
            return "The label " + String.join(" or ", sample.labels())
                    + " holds your own data, so its sample is not loaded.";
        }
        boolean anew = replace && !free;
        if (anew) {
            sample.delete(database);
        }
        if (free || anew) {
            loaders.forEach(loader -> note(loader, EVENTS));
            sample.load(database);
        }
        return "Illustrative sample" + (anew ? ", loaded anew: " : ": ") + sample.shape();
    }

    private String recorded(Loader loader) {
        return fingerprints.getProperty(loader.label(), "");
    }

    private void note(Loader loader, String fingerprint) {
        fingerprints.setProperty(loader.label(), fingerprint);
        Path draft = record.resolveSibling("imports.draft");
        try {
            try (OutputStream stream = Files.newOutputStream(draft)) {
                fingerprints.store(stream, "What hierarchy serve loaded under each label");
            }
            Files.move(draft, record, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw Failure.cannot("write", record, e);
        }
    }
}
