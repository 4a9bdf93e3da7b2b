/**
 * Bundles cmdlink and its libraries as one module, so that jlink can put them into the runtime image. A class data
 * sharing archive of that image stays valid wherever it is unpacked. Java would reject an archive made from jars as
 * soon as their modification times change, which happens when npm installs them.
 */
open module org.cmdlink {
    requires java.logging;
    requires java.xml;
    requires jdk.charsets;
    requires jdk.unsupported;
    requires jdk.zipfs;
}
