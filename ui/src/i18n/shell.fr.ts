import type { shell as english } from "./shell.en";

export const shell: typeof english = {
  goTo: "Aller à un formulaire, une unité, une commande",
  find: "Rechercher…",
  command: "Commande",
  menus: { file: "Fichier", edit: "Édition", view: "Affichage", help: "Aide" },
  quit: "Quitter",
  guide: "Guide d’utilisation",
  shortcuts: "Raccourcis clavier",
  lightTheme: "Thème clair",
  darkTheme: "Thème sombre",
  actualSize: "Taille réelle",
  insertRow: "Insérer une ligne au-dessus",
  duplicateRow: "Dupliquer la ligne",
  rowMenu: "Que faire de cette ligne",
  pasteTooWide: (number) =>
    `${number} cellules collées tombaient hors du tableau ou sur des cellules non modifiables; elles ont été omises.`,
  localShortcuts: [
    ["Tab, Entrée, ↑ ↓", "Passer d’une cellule à l’autre"],
    ["Maj+Entrée", "Changer de ligne dans une cellule"],
    ["Ctrl+V", "Coller plusieurs cellules d’un tableur"],
    ["Alt+↑ ↓", "Déplacer une ligne"],
    ["Alt+Inser", "Insérer une ligne"],
    ["Ctrl+D", "Dupliquer une ligne"],
    ["Alt+Suppr", "Retirer une ligne"],
    ["Alt+Entrée", "Déplier une ligne"],
    ["F4", "Dans un journal, accepter le statut proposé"],
    ["Alt+← →", "Au tableau, déplacer une fiche"],
  ],
};
