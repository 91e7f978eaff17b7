package org.switchback.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.switchback.explore.Cost;
import org.switchback.explore.Findings;
import org.switchback.explore.Leg;
import org.switchback.explore.PointGroup;
import org.switchback.explore.SaddleEnds;
import org.switchback.explore.SaddlePath;
import org.switchback.explore.Sighting.KnownMinimum;
import org.switchback.explore.Sighting.KnownSaddle;
import org.switchback.explore.Sighting.NewMinimum;
import org.switchback.explore.Sighting.NewSaddle;
import org.switchback.explore.StationaryPoint;
import org.switchback.explore.saddles.SaddleLeg;
import org.switchback.refine.Rejection;

class PackedFindingsTest {
    private static StationaryPoint minimum(int seed) {
        return StationaryPoint.minimum(
                -seed, 1e-9 * seed, new Random(seed).doubles(900).toArray(), new PointGroup("C" + seed, seed));
    }

    @Test
    void legsOfEveryKindArrive() {
        List<Leg> legs = List.of(new SaddleLeg(1, 2, 1L << 40, -3.5), (bench, random) -> {}, new SaddleLeg(4, 5, 6, 7));
        assertThat(PackedLegs.unpack(PackedLegs.pack(legs))).isEqualTo(legs);
    }

    @Test
    void everyFieldArrivesAndASharedMinimumStaysOne() throws IllegalAccessException {
        Findings plain = new Findings();
        // By reflection, so that a new counter cannot be forgotten.
        long next = 1;
        for (Field counter : Cost.class.getFields()) {
            counter.setLong(plain.cost, next++);
        }
        for (Rejection reason : Rejection.values()) {
            plain.cost.reject(reason, next++);
        }
        plain.diffusionTime = 0.25;
        NewMinimum twice = new NewMinimum(minimum(2));
        twice.point().rememberLogProduct(3.5);
        twice.point().rememberHessian(new double[] {1, 2, 2, 3});
        StationaryPoint saddle =
                minimum(3).asSaddle(-7, new Random(4).doubles(900).toArray());
        saddle.rememberLogProduct(1.5);
        SaddlePath path = new SaddlePath(List.of(new SaddlePath.Step(new double[] {1}, 2)), List.of(), true);
        plain.sightings.addAll(List.of(
                new KnownSaddle(5),
                twice,
                new NewSaddle(saddle, new KnownMinimum(6, -1.5), twice, SaddleEnds.ofBytes(new byte[] {1, 2}), path),
                new NewSaddle(saddle, twice, twice, null)));
        Findings noted = new Findings();
        noted.note = "anything";
        List<Findings> sent = List.of(plain, noted, new Findings());

        Parcel.Packer out = new Parcel.Packer();
        sent.forEach(findings -> PackedFindings.pack(findings, out));
        Parcel.Unpacker in = new Parcel.Unpacker(out.close());
        List<Findings> received =
                Stream.generate(() -> PackedFindings.unpack(in)).limit(3).toList();

        assertThat(received).usingRecursiveComparison().withStrictTypeChecking().isEqualTo(sent);
        assertThat(((NewSaddle) received.get(0).sightings.get(2)).minimumB())
                .isEqualTo(received.get(0).sightings.get(1));
    }
}
