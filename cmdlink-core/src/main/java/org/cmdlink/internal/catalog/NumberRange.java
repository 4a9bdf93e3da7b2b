package org.cmdlink.internal.catalog;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The least and the greatest value of a numeric parameter, each as the catalog writes it, or null if there is no limit. */
public record NumberRange(@Nullable String min, @Nullable String max) {
    public static final NumberRange ALL = new NumberRange(null, null);

    public boolean contains(String number) {
        return (min == null || new BigDecimal(min).compareTo(new BigDecimal(number)) <= 0)
                && (max == null || new BigDecimal(max).compareTo(new BigDecimal(number)) >= 0);
    }

    /** Returns the words that follow "a number" in a message, such as " from 1 up to 9". */
    String description() {
        return (min == null ? "" : " from " + min) + (max == null ? "" : " up to " + max);
    }
}
