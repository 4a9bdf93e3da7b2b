package org.cmdlink.runtime;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.cmdlink.catalog.CatalogProvider;
import org.cmdlink.catalog.ParameterType;

/**
 * Says more about a parameter of a {@link LinkCommand} than its Java declaration does.
 *
 * <pre>
 * &#64;LinkCommand("file.open")
 * public void open(&#64;LinkParameter(value = "path", type = ParameterType.FILE) String file) { ... }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface LinkParameter {
    /** Returns the name that links use. The default is the Java name, which needs javac's option {@code -parameters}. */
    String value() default "";

    /** Returns the parameter's name for people, which dialogs show. */
    String title() default "";

    /**
     * Returns what the build checks the value of a {@code String} parameter as, such as {@link ParameterType#FILE}. The
     * method still gets the text that the link has.
     */
    ParameterType type() default ParameterType.STRING;

    /**
     * Returns the name of the set that a value of the type {@link ParameterType#ID} must be in. The set comes from a
     * {@link CatalogProvider}, or from the catalog that imports the command.
     */
    String of() default "";
}
