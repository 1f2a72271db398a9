package shop;

interface Limits {
  int DECKS = 3;
}
