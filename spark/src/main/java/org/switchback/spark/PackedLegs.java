package org.switchback.spark;

import java.util.ArrayList;
import java.util.List;
import org.switchback.explore.Leg;
import org.switchback.explore.saddles.SaddleLeg;
import org.switchback.spark.Parcel.Packer;
import org.switchback.spark.Parcel.Unpacker;

/** Legs in a {@link Parcel}. Nearly all legs of a large round are climbs, so those go as bytes. */
final class PackedLegs {
    private PackedLegs() {}

    static Parcel pack(List<Leg> legs) {
        Packer out = new Packer();
        out.integer(legs.size());
        for (Leg leg : legs) {
            if (leg instanceof SaddleLeg climb) {
                out.object(null);
                out.integer(climb.start());
                out.integer(climb.style());
                out.count(climb.turn());
                out.real(climb.ceiling());
            } else {
                out.object(leg);
            }
        }
        return out.close();
    }

    static List<Leg> unpack(Parcel parcel) {
        Unpacker in = new Unpacker(parcel);
        List<Leg> legs = new ArrayList<>();
        for (int left = in.integer(); left > 0; left--) {
            Leg whole = in.object(Leg.class);
            legs.add(whole != null ? whole : new SaddleLeg(in.integer(), in.integer(), in.count(), in.real()));
        }
        return legs;
    }
}
