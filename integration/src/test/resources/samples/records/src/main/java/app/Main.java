package app;

import tour.Records;
import tour.RecordsArchiveLookup;
import tour.RecordsJobLookup;
import tour.RecordsOrderLookup;
import tour.RecordsServerLookup;

public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.out.println(RecordsOrderLookup.parse("us-1/07/5000000000/4.50/gift"));
    System.out.println(RecordsServerLookup.find("example.com"));
    System.out.println(RecordsServerLookup.format(new Records.Server("example.com", 80)));
    System.out.println(RecordsArchiveLookup.parse("a.b.tar.bz2"));
    Records.Job job = RecordsJobLookup.parse("#FF/wait(PT60S)/stop/?b=1&a=.5!@ann");
    System.out.println(job);
    System.out.println(RecordsJobLookup.format(job));
  }
}
