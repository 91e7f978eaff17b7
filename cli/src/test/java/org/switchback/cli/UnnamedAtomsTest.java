package org.switchback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnnamedAtomsTest {
    @ParameterizedTest
    @ValueSource(doubles = {2.2, 2.5, 2.9})
    void numberedTypesAtAMetalsSpacingAreAskedForTheirElements(double bond, @TempDir Path folder) throws IOException {
        Path dump = Files.writeString(folder.resolve("dimer.dump"), """
                ITEM: TIMESTEP
                0
                ITEM: NUMBER OF ATOMS
                2
                ITEM: BOX BOUNDS ff ff ff
                0 30
                0 30
                0 30
                ITEM: ATOMS id type x y z
                1 1 0 0 0
                2 2 0 0 %s
                """.formatted(bond));

        Outcome.of("inspect", dump).refused("--elements 1=SYMBOL,2=SYMBOL");
        assertThat(Outcome.of("inspect", dump, "--elements 1=Au,2=Cu")
                        .succeeded()
                        .out())
                .contains("gupta");
    }
}
