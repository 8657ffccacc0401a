package org.quell.kernel.internal;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.eig.symm.SymmetricQrAlgorithm_DDRM;
import org.quell.work.Cancellation;

/**
 * The eigenvalues and eigenvectors of a Hermitian matrix.
 *
 * <p>EJML has no complex solver, and the real form of twice the size costs several times as much. So Householder
 * reflections make the matrix real and tridiagonal here, and EJML's QR iteration does the rest.
 *
 * <p>The result is A = V diag(e) V*, with real e and unitary V.
 */
public final class HermitianEigen {
    private final int size;
    private final double[] values;
    private final double[][] real;
    private final double[][] imaginary;

    /** Decomposes {@code re + i im}, and overwrites both. */
    public HermitianEigen(double[][] re, double[][] im) {
        size = re.length;
        values = new double[size];
        real = new double[size][size];
        imaginary = new double[size][size];
        double scale = normalise(re, im);
        double[] off = new double[size];
        double[] phases = new double[size];
        for (int k = 0; k < size; k++) {
            Cancellation.check();
            values[k] = re[k][k];
            if (k + 1 < size) {
                // The reflection leaves an element of this phase beside the diagonal, and the phases make it real.
                double phase = Math.atan2(-im[k][k + 1], re[k][k + 1]);
                off[k] = -reflect(re, im, k, phase);
                phases[k + 1] = phases[k] + phase;
            }
        }
        solveTridiagonal(off, phases, scale);
        for (int k = size - 2; k >= 0; k--) {
            Cancellation.check();
            reflectVectors(re[k], im[k], k + 1);
        }
    }

    /** The eigenvalues, in no order. */
    public double[] values() {
        return values;
    }

    /** The real part of an element of the unit vector that belongs to {@code values()[vector]}. */
    public double real(int element, int vector) {
        return real[element][vector];
    }

    /** The imaginary part of that element. */
    public double imaginary(int element, int vector) {
        return imaginary[element][vector];
    }

    private double normalise(double[][] re, double[][] im) {
        double largest = Double.MIN_NORMAL;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                largest = Math.max(largest, Math.abs(re[i][j]) + Math.abs(im[i][j]));
            }
        }
        double inverse = 1 / largest;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                re[i][j] *= inverse;
                im[i][j] *= inverse;
            }
        }
        return largest;
    }

    /** Clears column k below its subdiagonal by I - u u*, keeps u in row k, and returns the norm of what it cleared. */
    private double reflect(double[][] re, double[][] im, int k, double phase) {
        int from = k + 1;
        double[] ur = re[k];
        double[] ui = im[k];
        double squares = 0;
        for (int j = from; j < size; j++) {
            squares += ur[j] * ur[j] + ui[j] * ui[j];
        }
        double norm = Math.sqrt(squares);
        double scale = squares < 1e-200 ? 0 : 1 / Math.sqrt(squares + norm * Math.hypot(ur[from], ui[from]));
        ur[from] += norm * Math.cos(phase);
        ui[from] -= norm * Math.sin(phase);
        for (int j = from; j < size; j++) {
            ur[j] *= scale;
            ui[j] *= -scale;
        }
        // With p = A u and q = p - (u* p / 2) u, the reflected matrix is A - u q* - q u*. Here q is held conjugated.
        double[] qr = new double[size];
        double[] qi = new double[size];
        for (int i = from; i < size; i++) {
            addScaled(ur[i], -ui[i], re[i], im[i], qr, qi, from);
        }
        double half = 0;
        double[] conjugate = new double[size];
        for (int j = from; j < size; j++) {
            half += (ur[j] * qr[j] - ui[j] * qi[j]) / 2;
            conjugate[j] = -ui[j];
        }
        addScaled(-half, 0, ur, conjugate, qr, qi, from);
        for (int i = from; i < size; i++) {
            addScaled(-ur[i], -ui[i], qr, qi, re[i], im[i], from);
            addScaled(-qr[i], qi[i], ur, conjugate, re[i], im[i], from);
        }
        return norm;
    }

    private void solveTridiagonal(double[] off, double[] phases, double scale) {
        DMatrixRMaj vectors = CommonOps_DDRM.identity(size);
        SymmetricQrAlgorithm_DDRM iteration = new SymmetricQrAlgorithm_DDRM();
        // EJML finds the values first, and then the vectors with those as its shifts.
        iteration.setFastEigenvalues(true);
        boolean converged = iteration.process(size, values.clone(), off.clone());
        double[] shifts =
                IntStream.range(0, size).mapToDouble(iteration::getEigenvalue).toArray();
        iteration.setFastEigenvalues(false);
        iteration.setQ(vectors);
        if (!converged || !iteration.process(size, values.clone(), off, shifts)) {
            throw new ArithmeticException("The eigenvalues of a cross-spectral matrix did not converge");
        }
        for (int i = 0; i < size; i++) {
            values[i] = scale * iteration.getEigenvalue(i);
            double cos = Math.cos(phases[i]);
            double sin = Math.sin(phases[i]);
            for (int vector = 0; vector < size; vector++) {
                real[i][vector] = cos * vectors.unsafe_get(vector, i);
                imaginary[i][vector] = sin * vectors.unsafe_get(vector, i);
            }
        }
    }

    private void reflectVectors(double[] ur, double[] ui, int from) {
        double[] sr = new double[size];
        double[] si = new double[size];
        for (int i = from; i < size; i++) {
            addScaled(ur[i], -ui[i], real[i], imaginary[i], sr, si, 0);
        }
        for (int i = from; i < size; i++) {
            addScaled(-ur[i], -ui[i], sr, si, real[i], imaginary[i], 0);
        }
    }

    /** y += a x, in complex numbers, from an index on. */
    private static void addScaled(double ar, double ai, double[] xr, double[] xi, double[] yr, double[] yi, int from) {
        for (int j = from; j < yr.length; j++) {
            double r = xr[j];
            double i = xi[j];
            yr[j] += ar * r - ai * i;
            yi[j] += ar * i + ai * r;
        }
    }
}
