package org.switchback.plugin.descriptors;

import org.openscience.cdk.qsar.result.DoubleArrayResult;
import org.switchback.Motif;

/** Three numbers, since no CDK result holds text: the motif's ordinal, Q4 and Q6. The first prints as its name. */
public final class MotifResult extends DoubleArrayResult {
    private static final long serialVersionUID = 1L;

    private final Motif motif;

    @SuppressWarnings("EnumOrdinal")
    MotifResult(Motif motif, double q4, double q6) {
        super(3);
        this.motif = motif;
        add(motif.ordinal());
        add(q4);
        add(q6);
    }

    /** The family of the structure. */
    public Motif motif() {
        return motif;
    }

    @Override
    public String toString() {
        return motif + "," + get(1) + "," + get(2);
    }
}
