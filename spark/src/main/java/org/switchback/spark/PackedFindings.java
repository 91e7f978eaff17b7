package org.switchback.spark;

import java.util.ArrayList;
import java.util.List;
import org.switchback.explore.Cost;
import org.switchback.explore.Findings;
import org.switchback.explore.SaddlePath;
import org.switchback.explore.Sighting;
import org.switchback.explore.Sighting.KnownMinimum;
import org.switchback.explore.Sighting.KnownSaddle;
import org.switchback.explore.Sighting.NewMinimum;
import org.switchback.explore.Sighting.NewSaddle;
import org.switchback.explore.Sighting.OfMinimum;
import org.switchback.explore.StationaryPoint;
import org.switchback.refine.Rejection;
import org.switchback.spark.Parcel.Packer;
import org.switchback.spark.Parcel.Unpacker;

/** Legs' findings in a {@link Parcel}. */
final class PackedFindings {
    private static final int KNOWN_MINIMUM = 0;
    private static final int NEW_MINIMUM = 1;
    private static final int KNOWN_SADDLE = 2;
    private static final int NEW_SADDLE = 3;

    private static final List<Rejection> REJECTIONS = List.of(Rejection.values());

    private PackedFindings() {}

    static void pack(Findings findings, Packer out) {
        // A note may share points with the sightings, which only Java's serialisation would know.
        boolean plain = findings.note == null && findings.frames.isEmpty();
        out.object(plain ? null : findings);
        if (plain) {
            pack(findings.cost, out);
            out.real(findings.diffusionTime);
            out.integer(findings.sightings.size());
            List<StationaryPoint> minima = new ArrayList<>();
            findings.sightings.forEach(sighting -> pack(sighting, minima, out));
        }
    }

    static Findings unpack(Unpacker in) {
        Findings whole = in.object(Findings.class);
        if (whole != null) {
            return whole;
        }
        Findings findings = new Findings();
        unpack(in, findings.cost);
        findings.diffusionTime = in.real();
        List<StationaryPoint> minima = new ArrayList<>();
        for (int left = in.integer(); left > 0; left--) {
            findings.sightings.add(sighting(in, minima));
        }
        return findings;
    }

    private static void pack(Cost cost, Packer out) {
        out.count(cost.evaluations);
        out.count(cost.diffusionEvaluations);
        out.count(cost.switches);
        out.count(cost.certificationHessians);
        out.count(cost.saddleAttempts);
        out.count(cost.saddleSuccesses);
        REJECTIONS.forEach(reason -> out.count(cost.rejections(reason)));
    }

    private static void unpack(Unpacker in, Cost cost) {
        cost.evaluations = in.count();
        cost.diffusionEvaluations = in.count();
        cost.switches = in.count();
        cost.certificationHessians = in.count();
        cost.saddleAttempts = in.count();
        cost.saddleSuccesses = in.count();
        REJECTIONS.forEach(reason -> cost.reject(reason, in.count()));
    }

    /**
     * A minimum that a leg reports twice must stay one object: the merge tells by that whether it has to align anew.
     */
    private static void pack(Sighting sighting, List<StationaryPoint> minima, Packer out) {
        if (sighting instanceof KnownMinimum known) {
            out.integer(KNOWN_MINIMUM);
            out.integer(known.id());
            out.real(known.energy());
        } else if (sighting instanceof NewMinimum found) {
            out.integer(NEW_MINIMUM);
            int earlier = minima.indexOf(found.point());
            out.integer(earlier);
            if (earlier < 0) {
                minima.add(found.point());
                out.point(found.point());
            }
        } else if (sighting instanceof KnownSaddle known) {
            out.integer(KNOWN_SADDLE);
            out.integer(known.id());
        } else {
            NewSaddle found = (NewSaddle) sighting;
            out.integer(NEW_SADDLE);
            out.point(found.point());
            pack(found.minimumA(), minima, out);
            pack(found.minimumB(), minima, out);
            out.ends(found.ends());
            out.object(found.path());
        }
    }

    private static Sighting sighting(Unpacker in, List<StationaryPoint> minima) {
        return switch (in.integer()) {
            case KNOWN_MINIMUM -> new KnownMinimum(in.integer(), in.real());
            case NEW_MINIMUM -> {
                int earlier = in.integer();
                if (earlier < 0) {
                    minima.add(in.point());
                }
                yield new NewMinimum(minima.get(earlier < 0 ? minima.size() - 1 : earlier));
            }
            case KNOWN_SADDLE -> new KnownSaddle(in.integer());
            default ->
                new NewSaddle(
                        in.point(),
                        (OfMinimum) sighting(in, minima),
                        (OfMinimum) sighting(in, minima),
                        in.ends(),
                        in.object(SaddlePath.class));
        };
    }
}
