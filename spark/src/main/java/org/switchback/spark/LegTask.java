package org.switchback.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
import org.switchback.CalculatorException;
import org.switchback.explore.Findings;
import org.switchback.explore.Leg;
import org.switchback.explore.LegContext;
import org.switchback.potential.CalculatorUse;
import org.switchback.spark.SegmentLog.Link;

/**
 * Legs of one round, {@code stride} apart, as its long legs stand together. Running it twice gives the same findings,
 * so Spark may retry it anywhere.
 */
record LegTask(UUID run, LegContext context, List<Link> links, Parcel packedLegs, long firstNumber, int stride)
        implements Serializable {

    /**
     * @param findings in leg order; empty for the legs from a failure on
     * @param nanoseconds spent in the legs, and in packing what they found
     * @param failure one that no other attempt would mend, and that the user should read without Spark's wrapping
     */
    record Result(
            Parcel findings,
            long nanoseconds,
            CalculatorUse.Tally calls,
            @Nullable RuntimeException failure) implements Serializable {}

    Result execute() {
        Replica replica = Replica.of(run, context);
        replica.catchUp(links);
        long began = System.nanoTime();
        List<Leg> legs = PackedLegs.unpack(packedLegs);
        List<Findings> findings = new ArrayList<>();
        RuntimeException failure = null;
        try {
            for (Leg leg : legs) {
                findings.add(replica.run(leg, firstNumber + (long) stride * findings.size()));
            }
        } catch (CalculatorException | BadInputException lasting) {
            failure = lasting;
        }
        while (findings.size() < legs.size()) {
            findings.add(new Findings());
        }
        Parcel.Packer parcel = new Parcel.Packer();
        findings.forEach(found -> PackedFindings.pack(found, parcel));
        return new Result(
                parcel.close(),
                System.nanoTime() - began,
                replica.calculatorUse().drain(),
                failure);
    }
}
