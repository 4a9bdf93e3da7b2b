package org.cmdlink.internal.catalog;

/**
 * Ids that start with a prefix, all of which one owner declares. An unknown id in it is therefore wrong.
 *
 * @param owner such as "the bundle com.acme.app"
 * @param shared whether others may declare ids in it too, so that only a near miss is sure to be wrong
 */
public record Namespace(String prefix, String owner, boolean shared) {}
