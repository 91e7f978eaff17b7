package org.switchback.network;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.SaddleEntry;

/** Breadth-first search over some saddles. Of equally short ways it prefers the saddles listed first. */
final class Links {
    private static final int NONE = -1;

    private final List<SaddleEntry> saddles;
    // Each minimum has a linked list of saddle ends: end 2i is the A side of saddle i, and 2i + 1 its B side.
    private final int[] firstEnd;
    private final int[] nextEnd;
    private final @Nullable SaddleEntry[] wayBack;
    private final boolean[] reached;
    private final int[] queue;

    Links(int idBound, List<SaddleEntry> saddles) {
        this.saddles = saddles;
        firstEnd = new int[idBound];
        nextEnd = new int[2 * saddles.size()];
        wayBack = new SaddleEntry[idBound];
        reached = new boolean[idBound];
        queue = new int[idBound];
        Arrays.fill(firstEnd, NONE);
        for (int end = nextEnd.length - 1; end >= 0; end--) {
            SaddleEntry saddle = saddles.get(end / 2);
            int minimum = end % 2 == 0 ? saddle.minimumA() : saddle.minimumB();
            nextEnd[end] = firstEnd[minimum];
            firstEnd[minimum] = end;
        }
    }

    static int otherEnd(SaddleEntry saddle, int minimum) {
        return saddle.minimumA() == minimum ? saddle.minimumB() : saddle.minimumA();
    }

    /** Visits the place in the list of each saddle that ends at a minimum. */
    void forEachSaddleAt(int minimum, IntConsumer visitor) {
        for (int end = firstEnd[minimum]; end != NONE; end = nextEnd[end]) {
            visitor.accept(end / 2);
        }
    }

    /** Finds the shortest way back to this minimum from all that it connects to, unless it was reached before. */
    void spreadFrom(int origin) {
        if (reached[origin]) {
            return;
        }
        reached[origin] = true;
        queue[0] = origin;
        int queued = 1;
        for (int head = 0; head < queued; head++) {
            int here = queue[head];
            for (int end = firstEnd[here]; end != NONE; end = nextEnd[end]) {
                SaddleEntry saddle = saddles.get(end / 2);
                int there = otherEnd(saddle, here);
                if (!reached[there]) {
                    reached[there] = true;
                    wayBack[there] = saddle;
                    queue[queued++] = there;
                }
            }
        }
    }

    /** The first saddle on the way back to the origin; null at an origin, or where no search has arrived. */
    @Nullable
    SaddleEntry wayBack(int minimum) {
        return wayBack[minimum];
    }
}
