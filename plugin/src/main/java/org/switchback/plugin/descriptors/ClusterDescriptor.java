package org.switchback.plugin.descriptors;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IChemObjectBuilder;
import org.openscience.cdk.qsar.DescriptorSpecification;
import org.openscience.cdk.qsar.DescriptorValue;
import org.openscience.cdk.qsar.IMolecularDescriptor;
import org.openscience.cdk.qsar.result.IDescriptorResult;
import org.switchback.BadInputException;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.plugin.units.ModelOptions;

/** What the descriptors share. */
abstract class ClusterDescriptor implements IMolecularDescriptor {
    private static final String PARAMETER = "lengthUnit";
    private static final String AUTOMATIC = "auto";

    private final String name;
    private final IDescriptorResult missing;
    private String lengthUnit = AUTOMATIC;

    ClusterDescriptor(String name, IDescriptorResult missing) {
        this.name = name;
        this.missing = missing;
    }

    abstract IDescriptorResult calculate(IAtomContainer structure, ModelOptions options);

    @Override
    public DescriptorValue calculate(IAtomContainer structure) {
        ModelOptions options = lengthUnit.equals(AUTOMATIC)
                ? ModelOptions.defaults()
                : ModelOptions.defaults().withLengthUnit(LengthUnit.valueOf(lengthUnit.toUpperCase(Locale.ROOT)));
        try {
            IDescriptorResult result = calculate(structure, options);
            return new DescriptorValue(
                    getSpecification(), getParameterNames(), getParameters(), result, getDescriptorNames());
        } catch (BadInputException failure) {
            return new DescriptorValue(
                    getSpecification(), getParameterNames(), getParameters(), missing, getDescriptorNames(), failure);
        }
    }

    @Override
    public IDescriptorResult getDescriptorResultType() {
        return missing;
    }

    @Override
    public void initialise(IChemObjectBuilder builder) {}

    @Override
    public DescriptorSpecification getSpecification() {
        return new DescriptorSpecification(
                "urn:switchback:descriptor#" + name, getClass().getName(), name, "Switchback");
    }

    @Override
    public String[] getDescriptorNames() {
        return new String[] {name};
    }

    @Override
    public String[] getParameterNames() {
        return new String[] {PARAMETER};
    }

    @Override
    public @Nullable Object getParameterType(String parameter) {
        return parameter.equals(PARAMETER) ? AUTOMATIC : null;
    }

    @Override
    public Object[] getParameters() {
        return new Object[] {lengthUnit};
    }

    @Override
    public void setParameters(Object[] parameters) throws CDKException {
        if (parameters.length != 1
                || !(parameters[0] instanceof String unit)
                || !unit.matches("auto|angstrom|bohr|nm|reduced")) {
            throw new CDKException(name + " takes one parameter, lengthUnit: auto, angstrom, bohr, nm or reduced");
        }
        lengthUnit = unit;
    }
}
