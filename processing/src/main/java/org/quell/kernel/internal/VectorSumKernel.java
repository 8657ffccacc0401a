package org.quell.kernel.internal;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The sums, held in vector registers. */
final class VectorSumKernel implements SumKernel {
    private static final VectorSpecies<Float> FLOATS = VectorFloatKernel.SPECIES;
    private static final VectorSpecies<Double> DOUBLES = FLOATS.withLanes(double.class);

    private static final SumKernel PLAIN = new PlainSumKernel();

    @Override
    public double[] powers(float[] samples, int from, int to, double origin) {
        // Two lanes gain little, and not every JIT compiles so narrow a conversion.
        if (DOUBLES.length() < 4) {
            return PLAIN.powers(samples, from, to, origin);
        }
        // Only the lower half of each load is converted. A second size of FloatVector would leave the compiler
        // unsure of its type in every other kernel, which then boxes its sums and is ten times slower.
        int end = from + DOUBLES.loopBound(Math.max(0, to - from - DOUBLES.length()));
        DoubleVector centre = DoubleVector.broadcast(DOUBLES, origin);
        DoubleVector first = DoubleVector.zero(DOUBLES);
        DoubleVector second = first;
        DoubleVector third = first;
        DoubleVector fourth = first;
        for (int i = from; i < end; i += DOUBLES.length()) {
            DoubleVector value = ((DoubleVector)
                            FloatVector.fromArray(FLOATS, samples, i).convertShape(VectorOperators.F2D, DOUBLES, 0))
                    .sub(centre);
            DoubleVector square = value.mul(value);
            first = first.add(value);
            second = second.add(square);
            third = third.add(square.mul(value));
            fourth = fourth.add(square.mul(square));
        }
        // Not reduceLanes, whose order, and so whose rounding, may change once it is compiled.
        double[] lanes = new double[4 * DOUBLES.length()];
        first.intoArray(lanes, 0);
        second.intoArray(lanes, DOUBLES.length());
        third.intoArray(lanes, 2 * DOUBLES.length());
        fourth.intoArray(lanes, 3 * DOUBLES.length());
        double[] sums = PLAIN.powers(samples, end, to, origin);
        for (int i = 0; i < lanes.length; i++) {
            sums[i / DOUBLES.length()] += lanes[i];
        }
        return sums;
    }

    @Override
    public void triples(
            float[][] real, float[][] imaginary, float[][] weights, int from, int to, int shift, float[][] sums) {
        for (int i = from; i < to; i += FLOATS.length()) {
            lanes(real, imaginary, weights, i, shift, sums);
        }
    }

    private static void lanes(
            float[][] real, float[][] imaginary, float[][] weights, int at, int shift, float[][] sums) {
        FloatVector sumReal = FloatVector.zero(FLOATS);
        FloatVector sumImaginary = sumReal;
        FloatVector sumPower = sumReal;
        for (int segment = 0; segment < real.length; segment++) {
            FloatVector a = FloatVector.broadcast(FLOATS, weights[0][segment]);
            FloatVector b = FloatVector.broadcast(FLOATS, weights[1][segment]);
            FloatVector re = FloatVector.fromArray(FLOATS, real[segment], at);
            FloatVector im = FloatVector.fromArray(FLOATS, imaginary[segment], at);
            FloatVector x = a.mul(re).sub(b.mul(im));
            FloatVector y = a.mul(im).add(b.mul(re));
            re = FloatVector.fromArray(FLOATS, real[segment], at + shift);
            im = FloatVector.fromArray(FLOATS, imaginary[segment], at + shift);
            sumReal = sumReal.add(x.mul(re).add(y.mul(im)));
            sumImaginary = sumImaginary.add(y.mul(re).sub(x.mul(im)));
            sumPower = sumPower.add(x.mul(x).add(y.mul(y)));
        }
        sumReal.intoArray(sums[0], at);
        sumImaginary.intoArray(sums[1], at);
        sumPower.intoArray(sums[2], at);
    }
}
