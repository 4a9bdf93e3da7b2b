package org.cmdlink.runtime;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a method a command that links can call. The goal {@code export} tells the build about it, and
 * {@link CommandLinks} calls it at a click.
 *
 * <pre>
 * &#64;LinkCommand(value = "note.open", title = "Open a note")
 * public void open(String name, Optional&lt;Integer&gt; line) { ... }
 * </pre>
 *
 * <p>A parameter may be a {@code String}, an {@code int}, a {@code long}, a {@code double}, a {@code boolean}, a
 * {@link java.net.URI} or an enum, whose values are its constants' names in lower case. It is required unless it is an
 * {@link java.util.Optional} of such a type. Its name comes from javac's option {@code -parameters}, or from
 * {@link LinkParameter}.
 *
 * <p>The method may be static, may be inherited, and need not be public. An override is called as usual, and needs no
 * annotation. The method's result is ignored.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface LinkCommand {
    /** Returns the id that links use, such as {@code note.open}, or {@code git:clone} for one in a named catalog. */
    String value();

    /** Returns the command's name for people, which is also the label of a link that has none. The default is the id. */
    String title() default "";

    /** Returns what the command does, for editors, dialogs and {@code catalog.html}. */
    String description() default "";

    /** Returns the ids that the command had earlier. Links to them still call this method, and {@code fix} updates them. */
    String[] replaces() default {};
}
