package org.quell.kernel.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ProductsTest {
    @Test
    void theVectorKernelsAreFound() {
        assertThat(Products.FLOAT.vectorised()).isTrue();
        assertThat(Products.DOUBLE.vectorised()).isTrue();
    }

    @Property(seed = "11", tries = 25)
    void everyKernelMatchesTheNaiveLoop(
            @ForAll @IntRange(min = 1, max = 20) int rows,
            @ForAll @IntRange(max = 300) int depth,
            @ForAll @IntRange(min = 1, max = 80) int columns) {
        compare(rows, depth, columns);
    }

    @Test
    void aThreadedProductMatchesTheNaiveLoop() {
        compare(101, 290, 301);
    }

    @Test
    void shapesMustMatch() {
        assertThatThrownBy(() -> Products.FLOAT.add(Matrix.floats(2, 3), Matrix.floats(4, 2), Matrix.floats(2, 2)))
                .isInstanceOf(IllegalArgumentException.class);
    }

    /** Small whole numbers make every sum exact. The operands are views, and what lies around C must not change. */
    private static void compare(int rows, int depth, int columns) {
        Random random = new Random(rows);
        Matrix<double[]> a = filled(random, rows + 2, depth + 3);
        Matrix<double[]> b = filled(random, depth + 2, columns + 3);
        Matrix<double[]> c = filled(random, rows + 2, columns + 3);
        Matrix<double[]> wanted = copy(c);
        for (int i = 1; i <= rows; i++) {
            for (int j = 2; j < columns + 2; j++) {
                for (int k = 0; k < depth; k++) {
                    wanted.data()[c.at(i, j)] += a.data()[a.at(i, k + 2)] * b.data()[b.at(k + 1, j)];
                }
            }
        }
        for (Products<double[]> products :
                List.of(Products.DOUBLE, new Products<>(new PlainKernels.Doubles(), new PlainKernels.Doubles()))) {
            Matrix<double[]> sum = copy(c);
            products.add(inner(a), inner(b), inner(sum));
            assertThat(sum.data()).isEqualTo(wanted.data());
        }
        for (Products<float[]> products :
                List.of(Products.FLOAT, new Products<>(new PlainKernels.Floats(), new PlainKernels.Floats()))) {
            Matrix<float[]> sum = new Slabs(0).rounded(c, 1);
            products.add(inner(new Slabs(0).rounded(a, 1)), inner(new Slabs(0).rounded(b, 1)), inner(sum));
            assertThat(sum.data()).isEqualTo(new Slabs(0).rounded(wanted, 1).data());
        }
    }

    private static <A> Matrix<A> inner(Matrix<A> matrix) {
        return matrix.rows(1, matrix.rows() - 2).columns(2, matrix.columns() - 3);
    }

    private static Matrix<double[]> filled(Random random, int rows, int columns) {
        Matrix<double[]> matrix = Matrix.doubles(rows, columns);
        Arrays.setAll(matrix.data(), i -> random.nextInt(1, 20));
        return matrix;
    }

    private static Matrix<double[]> copy(Matrix<double[]> matrix) {
        Matrix<double[]> copy = Matrix.doubles(matrix.rows(), matrix.columns());
        matrix.copyTo(copy);
        return copy;
    }
}
