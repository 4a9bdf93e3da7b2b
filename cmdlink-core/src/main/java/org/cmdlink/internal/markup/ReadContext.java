package org.cmdlink.internal.markup;

import java.util.Map;

/**
 * What a reader needs besides the document.
 *
 * @param attributes AsciiDoc attributes that are set from outside, as Asciidoctor's API takes them
 */
public record ReadContext(Interest interest, Neighbours neighbours, Map<String, String> attributes) {}
