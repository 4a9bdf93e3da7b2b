package org.cmdlink.internal.text;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed once, by the first thread that needs it. */
public final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> supplier;
    private volatile @Nullable T value;

    private Lazy(Supplier<T> supplier) {
        this.supplier = supplier;
    }

    public static <T> Lazy<T> of(Supplier<T> supplier) {
        return new Lazy<>(supplier);
    }

    @Override
    public T get() {
        T cached = value;
        return cached != null ? cached : compute();
    }

    private synchronized T compute() {
        T cached = value;
        if (cached == null) {
            cached = supplier.get();
            value = cached;
        }
        return cached;
    }
}
