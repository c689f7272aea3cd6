/** Purchase orders as PDF. It has no API. */
@SuppressWarnings({"module", "requires-automatic"})
module org.safetystock.pdf {
  requires static org.jspecify;
  requires org.apache.fontbox;
  requires org.apache.pdfbox;
  requires org.apache.pdfbox.io;
  requires org.safetystock.io;

  provides org.safetystock.io.write.OrderPrinter with
      org.safetystock.pdf.PdfOrders;
}
