"""Knowledge exams: questions, plans and tickets."""
