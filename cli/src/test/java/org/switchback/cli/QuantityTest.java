package org.switchback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.switchback.BadInputException;
import org.switchback.plugin.units.UnitSystem;

class QuantityTest {
    private static final UnitSystem HALF_AN_EV = new UnitSystem(1, 0.5, Map.of("Au", "Au"));

    // 1 eV is 11604.518 K (CODATA).
    @ParameterizedTest
    @CsvSource({"-41, -41", "-41eV, -82", "−41 ev, -82", "1e-1eV, 0.2", "250meV, 0.5", "11604.518K, 2", "11604.518k, 2"
    })
    void aUnitIsReducedAndABareNumberKept(String text, double reduced) {
        assertThat(new Quantity.Converter().convert(text).reduced(HALF_AN_EV)).isCloseTo(reduced, within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "eV", "3kJ", "1,5K", "3\n4"})
    void anythingElseIsRefused(String text) {
        assertThatThrownBy(() -> new Quantity.Converter().convert(text)).hasMessageContaining("-41eV or 30K");
    }

    @Test
    void aNominalUnitConvertsNothing() {
        UnitSystem nominal = new UnitSystem(1, 0.5, Map.of("Au", "Au"), false);
        assertThat(nominal.leadsWithElectronVolts()).isFalse();
        assertThat(HALF_AN_EV.leadsWithElectronVolts()).isTrue();
        assertThatThrownBy(() -> new Quantity.Converter().convert("30K").reduced(nominal))
                .isInstanceOf(BadInputException.class);
    }
}
