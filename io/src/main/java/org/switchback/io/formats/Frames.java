package org.switchback.io.formats;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtomContainer;

/** The structures of one file, in turn. */
public interface Frames {
    /** Null after the last. */
    @Nullable
    IAtomContainer next() throws IOException;
}
