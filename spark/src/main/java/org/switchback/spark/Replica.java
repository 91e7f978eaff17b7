package org.switchback.spark;

import java.util.List;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Findings;
import org.switchback.explore.Leg;
import org.switchback.explore.LegContext;
import org.switchback.explore.Workbench;
import org.switchback.potential.CalculatorUse;
import org.switchback.spark.Segment.Size;
import org.switchback.spark.SegmentLog.Link;

/** An executor JVM's copy of the catalogue, shared by its tasks and kept from round to round. */
final class Replica {
    /** Only the latest run's is kept. It is just a cache: any task can rebuild it from its links. */
    private static @Nullable Replica latest;

    private final UUID run;
    private final LegContext context;
    private final Catalogue catalogue;
    private final Queue<Workbench> idleBenches = new ConcurrentLinkedQueue<>();

    /** A speculative copy of a task can outlive its round. Its result is dropped, but it must not see a torn table. */
    private final ReadWriteLock access = new ReentrantReadWriteLock();

    private Size size = new Size(0, 0);

    private Replica(UUID run, LegContext context) {
        this.run = run;
        this.context = context;
        this.catalogue = new Catalogue(context.model(), context.identity());
    }

    static synchronized Replica of(UUID run, LegContext context) {
        if (latest == null || !latest.run.equals(run)) {
            latest = new Replica(run, context);
        }
        return latest;
    }

    static synchronized void forget(UUID run) {
        if (latest != null && latest.run.equals(run)) {
            latest.calculatorUse().end();
            latest = null;
        }
    }

    CalculatorUse calculatorUse() {
        return context.model().calculatorUse();
    }

    /** Fetches the segments that this copy lacks. Of a round's tasks, only the first has any to fetch. */
    synchronized void catchUp(List<Link> links) {
        for (Link link : links) {
            if (!size.covers(link.to())) {
                Segment segment = link.segment().value();
                access.writeLock().lock();
                try {
                    segment.extend(catalogue);
                    size = link.to();
                } finally {
                    access.writeLock().unlock();
                }
            }
        }
    }

    Findings run(Leg leg, long number) {
        access.readLock().lock();
        try {
            Workbench idle = idleBenches.poll();
            Workbench bench = idle != null ? idle : new Workbench(context, catalogue);
            Findings findings = bench.run(leg, number, () -> false);
            idleBenches.add(bench);
            return findings;
        } finally {
            access.readLock().unlock();
        }
    }
}
