/**
 * cmdlink and its libraries as one module. In a runtime's own image, their archive of classes stays valid wherever it is
 * unpacked. One made from jars would be refused as soon as their dates change, as they do under npm.
 */
open module org.cmdlink {
    requires java.logging;
    requires java.xml;
    requires jdk.charsets;
    requires jdk.unsupported;
    requires jdk.zipfs;
}
