package shop;

final class Unrelated {}
