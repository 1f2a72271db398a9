package shop;

public final class Main {
  public static void main(String[] args) {
    System.out.println("last database " + ShardsDatabaseLookup.MAX);
    System.out.println("tables " + ShardsTables.SIZE);
    System.out.println("regions " + Shards.REGIONS);
  }
}
