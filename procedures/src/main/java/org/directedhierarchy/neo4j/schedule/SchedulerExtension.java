package org.directedhierarchy.neo4j.schedule;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.neo4j.configuration.Config;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.kernel.availability.AvailabilityGuard;
import org.neo4j.kernel.availability.AvailabilityListener;
import org.neo4j.kernel.extension.ExtensionFactory;
import org.neo4j.kernel.extension.ExtensionType;
import org.neo4j.kernel.extension.context.ExtensionContext;
import org.neo4j.kernel.lifecycle.Lifecycle;
import org.neo4j.kernel.lifecycle.LifecycleAdapter;
import org.neo4j.logging.internal.LogService;

/** Gives each database but {@code system} a {@link Scheduler}, from its start to its stop. */
public final class SchedulerExtension extends ExtensionFactory<SchedulerExtension.Dependencies> {
    /** What Neo4j provides. */
    public interface Dependencies {
        GraphDatabaseService database();

        AvailabilityGuard availability();

        LogService logs();

        Config config();
    }

    public SchedulerExtension() {
        super(ExtensionType.DATABASE, "directedHierarchyScheduler");
    }

    @Override
    public Lifecycle newInstance(ExtensionContext context, Dependencies dependencies) {
        return new SchedulerLife(dependencies);
    }

    private static final class SchedulerLife extends LifecycleAdapter implements AvailabilityListener {
        private final Dependencies dependencies;
        private volatile @Nullable Scheduler scheduler;

        SchedulerLife(Dependencies dependencies) {
            this.dependencies = dependencies;
        }

        @Override
        public void start() {
            if (!dependencies.database().databaseName().equals("system")) {
                Scheduler started = new Scheduler(
                        dependencies.database(),
                        () -> dependencies.config().get(SchedulerSettings.ENABLED),
                        dependencies.logs().getUserLog(Scheduler.class));
                scheduler = started;
                dependencies.availability().addListener(this);
                started.start();
            }
        }

        @Override
        public void stop() {
            dependencies.availability().removeListener(this);
            Optional.ofNullable(scheduler).ifPresent(Scheduler::stop);
        }

        @Override
        public void available() {
            // The scheduler asks before each look.
        }

        /** Neo4j waits for open transactions before it stops its extensions, so runs must end here. */
        @Override
        public void unavailable() {
            Optional.ofNullable(scheduler).ifPresent(Scheduler::cancelRuns);
        }
    }
}
