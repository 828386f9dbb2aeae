#include "app/cli/try_starters.hpp"

namespace treeplane {
namespace {

constexpr std::string_view cpp_starter =
    R"(// g++ -o kd kd.cpp && treeplane try --ops insert,search,show -- ./kd
#include <iostream>
#include <string>
#include <vector>

struct Point { int x, y; };
struct Node { Point point; Node* left = nullptr; Node* right = nullptr; };
using Points = std::vector<Point>;

// Your functions. Name in --ops those that you have written. The first two return the new root.
Node* insert(Node* root, Point p) { return root; }
Node* erase(Node* root, Point p) { return root; }
bool search(Node* root, Point p) { return false; }
Point find_min(Node* root, int axis) { return {}; }  // 0 is x, and 1 is y.
Point nearest(Node* root, Point p) { return {}; }
Points box(Node* root, Point low, Point high) { return {}; }
Points circle(Node* root, Point centre, int radius) { return {}; }

// The protocol. Print anything of your own to std::cerr.
Point read_point() { Point p; std::cin >> p.x >> p.y; return p; }
void print(const Points& points) { for (Point p : points) std::cout << p.x << ' ' << p.y << ' '; }
void show(Node* u) { if (u) { print({u->point}); show(u->left); show(u->right); } else std::cout << "- "; }

int main() {
    Node* root = nullptr;
    for (std::string op, axis; std::cin >> op;) {
        if (op == "insert") { root = insert(root, read_point()); continue; }
        if (op == "delete") { root = erase(root, read_point()); continue; }
        if (op == "search") std::cout << (search(root, read_point()) ? "yes" : "no");
        if (op == "min") { std::cin >> axis; print({find_min(root, axis == "x" ? 0 : 1)}); }
        if (op == "nearest") print({nearest(root, read_point())});
        if (op == "box") { Point low = read_point(); print(box(root, low, read_point())); }
        if (op == "circle") { Point centre = read_point(); int r; std::cin >> r; print(circle(root, centre, r)); }
        if (op == "show") show(root);
        std::cout << std::endl;
    }
}
)";

constexpr std::string_view java_starter =
    R"(// javac Main.java && treeplane try --ops insert,search,show -- java Main
import java.util.*;

class Main {
    static class Node { int[] point; Node left, right; Node(int[] p) { point = p; } }  // A point is {x, y}.

    // Your functions. Name in --ops those that you have written. The first two return the new root.
    static Node insert(Node root, int[] p) { return root; }
    static Node delete(Node root, int[] p) { return root; }
    static boolean search(Node root, int[] p) { return false; }
    static int[] findMin(Node root, int axis) { return new int[2]; }  // 0 is x, and 1 is y.
    static int[] nearest(Node root, int[] p) { return new int[2]; }
    static List<int[]> box(Node root, int[] low, int[] high) { return new ArrayList<>(); }
    static List<int[]> circle(Node root, int[] centre, int radius) { return new ArrayList<>(); }

    // The protocol. Print anything of your own to System.err.
    static int[] read(Scanner in) { return new int[] {Integer.parseInt(in.next()), Integer.parseInt(in.next())}; }
    static String text(int[] p) { return p[0] + " " + p[1] + " "; }
    static String text(List<int[]> points) { String s = ""; for (int[] p : points) s += text(p); return s; }
    static String show(Node u) { return u == null ? "- " : text(u.point) + show(u.left) + show(u.right); }

    public static void main(String[] args) {
        Node root = null;
        for (Scanner in = new Scanner(System.in); in.hasNext();) {
            String op = in.next();
            if (op.equals("insert")) root = insert(root, read(in));
            if (op.equals("delete")) root = delete(root, read(in));
            if (op.equals("search")) System.out.println(search(root, read(in)) ? "yes" : "no");
            if (op.equals("min")) System.out.println(text(findMin(root, in.next().equals("x") ? 0 : 1)));
            if (op.equals("nearest")) System.out.println(text(nearest(root, read(in))));
            if (op.equals("box")) System.out.println(text(box(root, read(in), read(in))));
            if (op.equals("circle")) System.out.println(text(circle(root, read(in), Integer.parseInt(in.next()))));
            if (op.equals("show")) System.out.println(show(root));
        }
    }
}
)";

constexpr std::string_view python_starter = R"(# treeplane try --ops insert,search,show -- python3 kd.py
import sys

class Node:
    def __init__(self, point):  # A point is a tuple, (x, y).
        self.point, self.left, self.right = point, None, None

# Your functions. Name in --ops those that you have written. The first two return the new root.
def insert(root, p): return root
def delete(root, p): return root
def search(root, p): return False
def find_min(root, axis): return (0, 0)  # 0 is x, and 1 is y.
def nearest(root, p): return (0, 0)
def box(root, low, high): return []
def circle(root, centre, radius): return []

# The protocol. Print anything of your own with file=sys.stderr.
def text(points): return " ".join(f"{x} {y}" for x, y in points)
def show(u): return "-" if u is None else f"{text([u.point])} {show(u.left)} {show(u.right)}"

root = None
for op, *words in filter(None, map(str.split, sys.stdin)):
    n = () if op == "min" else tuple(map(int, words))
    if op == "insert": root = insert(root, n)
    if op == "delete": root = delete(root, n)
    if op == "search": print("yes" if search(root, n) else "no")
    if op == "min": print(text([find_min(root, "xy".index(words[0]))]))
    if op == "nearest": print(text([nearest(root, n)]))
    if op == "box": print(text(box(root, n[:2], n[2:])))
    if op == "circle": print(text(circle(root, n[:2], n[2])))
    if op == "show": print(show(root))
)";

}  // namespace

std::vector<std::string> starter_languages() {
    return {"cpp", "java", "python"};
}

std::string_view starter_in(std::string_view language) {
    return language == "cpp" ? cpp_starter : language == "java" ? java_starter : python_starter;
}

}  // namespace treeplane
